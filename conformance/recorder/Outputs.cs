using System.Diagnostics;
using System.Text;
using log4net.Appender;
using log4net.Util;

namespace Recorder;

/// <summary>What one case has written so far, apart from files.</summary>
public static class Outputs
{
    internal static StringWriter Stdout, Stderr, Traced;
    internal static List<object> Mail = [], Rows = [], Datagrams = [], Sent = [];
    internal static List<string> Errors = [], InternalLog = [];

    /// <summary>The appender that most recently began to activate, append or send.</summary>
    internal static IAppender Appender { get; private set; }

    internal static void Begin()
    {
        (Mail, Rows, Datagrams, Sent, Errors, InternalLog, Appender) = ([], [], [], [], [], [], null);
        Console.SetOut(Stdout = new StringWriter());
        Console.SetError(Stderr = new StringWriter());
        Trace.Listeners.Clear();
        Trace.Listeners.Add(new TextWriterTraceListener(Traced = new StringWriter()));
    }

    public static void EnterAppender(object appender)
    {
        if (Appender is MemoryAppender memory)
        {
            foreach (var held in memory.GetEvents()) Send(held.RenderedMessage);
            memory.Clear();
        }
        Appender = appender as IAppender;
    }

    internal static void Send(string text) => Sent.Add(new { appender = Appender.Name, text = text ?? "" });

    internal static void Report(LogLog entry) => Report(entry.Prefix, entry.Message, entry.Exception);

    internal static void Report(string prefix, string message, Exception cause)
    {
        var text = cause == null ? message : $"{message} ({cause.GetType().Name})";
        if (prefix.Contains("ERROR")) Errors.Add(Disk.HideRoot(text));
        InternalLog.Add(cause == null ? prefix + text : $"{prefix}{text} {cause.Message}");
    }

    [Replaces("LogLog::EmitOutLine"), Replaces("LogLog::EmitErrorLine")] public static void KeepOffConsole(string line) { }
    [Replaces("LogLog::set_InternalDebugging")] public static void KeepDebugging(bool on) { }
    [Replaces("Console::set_ForegroundColor"), Replaces("Console::set_BackgroundColor")] public static void SetColor(ConsoleColor color) { }
    [Replaces("Console::ResetColor")] public static void ResetColor() { }
    [Replaces("Console::OpenStandardOutput")] public static Stream OpenStdout() => new TextSink(text => Stdout.Write(text.TrimStart('\uFEFF')));
    [Replaces("Console::OpenStandardError")] public static Stream OpenStderr() => new TextSink(text => Stderr.Write(text.TrimStart('\uFEFF')));
}

/// <summary>Hands over what was written, decoded as UTF-8, at each flush.</summary>
sealed class TextSink(Action<string> deliver) : MemoryStream
{
    public override void Flush()
    {
        if (Length > 0) deliver(Encoding.UTF8.GetString(ToArray()));
        SetLength(0);
    }
}
