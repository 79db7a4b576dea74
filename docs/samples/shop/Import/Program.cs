using log4net;

[assembly: log4net.Config.XmlConfigurator(ConfigFile = "log4net.config")]

namespace Import
{
    static class Program
    {
        static readonly ILog Log = LogManager.GetLogger(typeof(Program));

        static void Main() => Log.Info("The import begins");
    }
}
