using System;
using System.IO;
using System.Threading;
using log4net;

// Runs one form, logs, changes the open file, and logs again. Arguments: form, open file, mode.
public class Probe : MarshalByRefObject
{
    static void Main(string[] args)
    {
#if NETFX
        if (args[2] == "site")
        {
            var folder = Path.GetDirectoryName(args[1]);
            ((Probe)System.Web.Hosting.ApplicationHost.CreateApplicationHost(typeof(Probe), "/", folder)).Run(args);
            Environment.Exit(0);
        }
#endif
        new Probe().Run(args);
    }

    public void Run(string[] args)
    {
        Thread.CurrentThread.Name = "main";
        // What GetLogger does when another assembly calls it.
        if (args[2] == "library") LogManager.GetLogger(typeof(string).Assembly, "Library");
        typeof(Program).GetMethod(args[0]).Invoke(new Program(), new object[] { new string[0] });
        var log = LogManager.GetLogger(typeof(Probe).Assembly, "Probe");
        log.Debug("before");
        if (!log.Logger.Repository.Configured) return;

        var changed = new ManualResetEvent(false);
        log.Logger.Repository.ConfigurationChanged += (sender, e) => changed.Set();
        if (File.Exists(args[1])) File.WriteAllText(args[1], File.ReadAllText(args[1]).Replace("open:", "changed:"));
        changed.WaitOne(5000);
        log.Debug("after");
    }
}
