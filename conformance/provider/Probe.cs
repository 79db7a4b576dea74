// Starts a real ASP.NET Core host for each case, without listening, fires the case's events, and prints what log4net wrote.
using System.Text.Json;
using System.Text.Json.Nodes;

var results = new JsonObject();
var console = Console.Out;
foreach (var given in JsonNode.Parse(File.ReadAllText(args[0]))!.AsArray())
{
    var folder = Directory.CreateDirectory(Path.Combine(args[1], results.Count.ToString())).FullName;
    foreach (var (name, text) in given["files"].AsObject()) File.WriteAllText(Path.Combine(folder, name), (string)text);
    var output = new StringWriter();
    Console.SetOut(output);
    Console.SetError(TextWriter.Null);
    try
    {
        Play(given, folder);
        results[(string)given["name"]] = output.ToString();
    }
    catch (Exception failure)
    {
        results[(string)given["name"]] = new JsonObject { ["throws"] = failure.GetType().Name };
    }
}
console.Write(results.ToJsonString());

static void Play(JsonNode given, string folder)
{
    var builder = WebApplication.CreateBuilder(new WebApplicationOptions
    {
        ContentRootPath = folder,
        EnvironmentName = (string)given["environment"],
        Args = ["--hostBuilder:reloadConfigOnChange=false"],
    });
    builder.Logging.ClearProviders();
    // A repository for each case keeps the cases apart.
    builder.Logging.AddLog4Net(new Log4NetProviderOptions(Path.Combine(folder, "log4net.config"), (bool?)given["watch"] ?? false)
    {
        LoggerRepository = folder,
        OverrideCriticalLevelWith = (string)given["overrideCritical"] ?? "",
    });
    foreach (var filter in given["filters"]?.AsArray() ?? [])
    {
        var level = Enum.Parse<LogLevel>((string)filter["level"]);
        if ((string)filter["kind"] == "minimum") builder.Logging.SetMinimumLevel(level);
        else if ((bool?)filter["forProvider"] == true) builder.Logging.AddFilter<Log4NetProvider>((string)filter["category"], level);
        else builder.Logging.AddFilter((string)filter["category"], level);
    }
    using var application = builder.Build();
    var factory = application.Services.GetRequiredService<ILoggerFactory>();
    foreach (var fired in given["events"].AsArray())
    {
        var name = (string)fired["logger"];
        var message = (string)fired["message"];
        if (given["direct"]?.AsArray().Any(one => (string)one == name) == true)
        {
            var direct = log4net.LogManager.GetLogger(folder, name).Logger;
            direct.Log(null, direct.Repository.LevelMap[(string)fired["level"]], message, null);
            continue;
        }
        var logger = factory.CreateLogger(name);
        var scopes = (fired["scopes"]?.AsArray() ?? []).Select(scope => scope is JsonObject values
            ? logger.BeginScope(values.ToDictionary(pair => pair.Key, pair => (object)(string)pair.Value))
            : logger.BeginScope((string)scope)).ToList();
        var exception = fired["exception"] is { } thrown ? new Exception((string)thrown["message"]) : null;
        logger.Log(Enum.Parse<LogLevel>((string)fired["level"]), exception, message);
        foreach (var scope in Enumerable.Reverse(scopes)) scope.Dispose();
    }
}
