using log4net;

[assembly: log4net.Config.XmlConfigurator(ConfigFile = "log4net.config")]

namespace Shop;

static class Program
{
    static readonly ILog Log = LogManager.GetLogger(typeof(Program));

    static void Main()
    {
        Log.Info("The shop opens");
        Orders.Place(17);
    }
}

static class Orders
{
    static readonly ILog Log = LogManager.GetLogger(typeof(Orders));

    public static void Place(int number) => Log.InfoFormat("Order {0} placed", number);
}
