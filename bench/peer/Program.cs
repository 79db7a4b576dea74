// Arguments: config, events, output file. For each line of input it logs one round and prints the ms that it took.
using System.Diagnostics;
using log4net;
using log4net.Appender;
using log4net.Config;

var repository = LogManager.GetRepository(typeof(Program).Assembly);
XmlConfigurator.Configure(repository, new FileInfo(args[0]));
var log = LogManager.GetLogger(repository.Name, "Shop.Orders.Api");
var events = int.Parse(args[1]);
var appender = repository.GetAppenders().OfType<TextWriterAppender>().Single();
var text = "";

while (Console.ReadLine() != null)
{
    var memory = new StringWriter();
    appender.Writer = memory;
    var watch = Stopwatch.StartNew();
    for (var n = 1; n <= events; n++) log.Info("order " + n + " placed");
    text = memory.ToString();
    Console.WriteLine(watch.Elapsed.TotalMilliseconds);
}
File.WriteAllText(args[2], text);
