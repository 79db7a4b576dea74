using System.Text;
using System.Text.RegularExpressions;
using log4net;
using log4net.Config;
using log4net.Repository.Hierarchy;
using log4net.Util;
using Newtonsoft.Json.Linq;

namespace Recorder;

/// <summary>Plays one request, { config, scenario, internalLog, reverseLoggers }, on the library.</summary>
sealed class Player(JObject request)
{
    static readonly Regex DeclaredEncoding = new(@"(?<=\A\uFEFF?<\?xml\s[^>]*?\bencoding\s*=\s*[""'])[A-Za-z][\w.-]*");

    readonly JObject host = request["scenario"]["host"] as JObject ?? new JObject();
    readonly JToken[] steps = request["scenario"]["steps"]?.ToArray() ?? [];
    string config = (string)request["config"];
    Hierarchy repository;

    public object Play(string scratch)
    {
        Host.Begin(host);
        Disk.Begin(scratch, host);
        Outputs.Begin();
        LoggerOrder.Begin((bool?)request["reverseLoggers"] == true);
        LoadScenarioTypes();
        try
        {
            StartProcess();
            foreach (var step in steps) Run(step);
            Guard(repository.Shutdown);
        }
        finally
        {
            OtherProgram.LetGo();
            EndProcess();
        }
        if (Host.Refusal != null) throw new NotRecordableException(Host.Refusal);
        return new
        {
            stdout = Outputs.Stdout.ToString(), stderr = Outputs.Stderr.ToString(), trace = Outputs.Traced.ToString(),
            files = Disk.Contents(), mail = Outputs.Mail, rows = Outputs.Rows, datagrams = Outputs.Datagrams, sent = Outputs.Sent,
            errors = Outputs.Errors, orderMayMatter = LoggerOrder.MayMatter,
            internalLog = (bool?)request["internalLog"] == true ? Outputs.InternalLog.Select(Disk.HideRoot) : [],
        };
    }

    /// <summary>The application's types exist before its config is read.</summary>
    void LoadScenarioTypes()
    {
        Values.ScenarioAssemblies.Clear();
        foreach (var log in steps.Select(step => step["log"]).OfType<JObject>())
        {
            Values.ToException(log["exception"]);
            if (log["object"] is { } message) Values.ToObject(message);
        }
    }

    void Run(JToken step)
    {
        if (step["log"] is { } log)
        {
            for (var n = 1; n <= ((int?)step["repeat"] ?? 1); n++)
            {
                Log(log, step["repeat"] == null ? (string)log["message"] : ((string)log["message"])?.Replace("{n}", n.ToString()));
                Wait(step["every"]);
            }
        }
        else if (step["reload"] is { } text)
        {
            config = (string)text;
            Configure();
        }
        else if (step["restart"] is { } how)
        {
            if ((string)how != "crash") Guard(repository.Shutdown);
            EndProcess();
            Wait(step["after"]);
            StartProcess();
        }
        else if (step["hold"] is { } held) OtherProgram.Hold((string)held, (string)step["share"]);
        else if (step["letGo"] is { } freed) OtherProgram.LetGo((string)freed);
        else Wait(step["wait"] ?? throw new NotRecordableException($"Unknown step {step}"));
    }

    static void Wait(JToken milliseconds)
    {
        if (milliseconds == null) return;
        Disk.Stamp();
        Host.Clock = Host.Clock.AddTicks((long)milliseconds * TimeSpan.TicksPerMillisecond);
    }

    void StartProcess()
    {
        foreach (var name in Rewriter.StatefulTypes) typeof(LogLog).Assembly.GetType(name)?.GetMethod(Rewriter.ResetMethod).Invoke(null, null);
        (LogLog.InternalDebugging, LogLog.QuietMode) = (true, false);
        LogLog.LogReceived += (_, received) => Outputs.Report(received.LogLog);
        foreach (var (key, value) in host.Entries("properties")) GlobalContext.Properties[key] = Values.ToObject(value);
        Caller.HostLocation = host["location"];
        ClearEventContext();
        repository = new Hierarchy { Name = "log4net-default-repository" };
        Configure();
    }

    static void EndProcess()
    {
        Outputs.EnterAppender(null);
        Network.EndProcess();
        Disk.Abandon();
    }

    /// <summary>The config arrives as decoded text, so the encoding that it declares no longer applies.</summary>
    void Configure() =>
        Guard(() => XmlConfigurator.Configure(repository, new MemoryStream(Encoding.UTF8.GetBytes(DeclaredEncoding.Replace(config, "utf-8")))));

    /// <summary>An exception that reaches the application counts as an error, and the application goes on.</summary>
    static void Guard(Action call)
    {
        try { call(); }
        catch (Exception error) { Outputs.Report("log4net:ERROR ", "Thrown to the application", error); }
    }

    void Log(JToken log, string text)
    {
        var level = repository.LevelMap[(string)log["level"]] ?? throw new NotRecordableException($"Unknown level {log["level"]}");
        var message = log["object"] is { } json ? Values.ToObject(json) : text ?? "";
        var exception = Values.ToException(log["exception"]);
        var hiddenGlobals = log.Entries("globalProperties").ToDictionary(entry => entry.Key, entry => GlobalContext.Properties[entry.Key]);
        SetEventContext(log);
        Guard(() => repository.GetLogger((string)log["logger"]).Log(typeof(Caller), level, message, exception));
        ClearEventContext();
        foreach (var hidden in hiddenGlobals)
        {
            if (hidden.Value == null) GlobalContext.Properties.Remove(hidden.Key);
            else GlobalContext.Properties[hidden.Key] = hidden.Value;
        }
    }

    static void SetEventContext(JToken log)
    {
        Host.ThreadName = (string)log["thread"] ?? "main";
        Caller.EventLocation = log["location"];
        foreach (var (key, value) in log.Entries("globalProperties")) GlobalContext.Properties[key] = Values.ToObject(value);
        foreach (var (key, value) in log.Entries("properties")) ThreadContext.Properties[key] = Values.ToObject(value);
        foreach (var frame in log["ndc"] ?? new JArray()) NDC.Push((string)frame);
        foreach (var (key, frames) in log.Entries("stacks"))
            foreach (var frame in frames) ThreadContext.Stacks[key].Push((string)frame);
        foreach (var (key, value) in log.Entries("logicalProperties")) LogicalThreadContext.Properties[key] = Values.ToObject(value);
        foreach (var (key, frames) in log.Entries("logicalStacks"))
            foreach (var frame in frames) LogicalThreadContext.Stacks[key].Push((string)frame);
    }

    static void ClearEventContext()
    {
        (Host.ThreadName, Caller.EventLocation) = ("main", null);
        ThreadContext.Properties.Clear();
        LogicalThreadContext.Properties.Clear();
    }
}
