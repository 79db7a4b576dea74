using System.Runtime.InteropServices;
using System.Security.Principal;
#if NETFRAMEWORK
using System.Diagnostics;
using System.Web;
using log4net.Appender;
#endif

namespace Recorder;

/// <summary>Stand-ins for the services of one operating system, which fail on the other as the real ones do.</summary>
public static class Platform
{
    static void Needs(bool windows)
    {
        if (windows != Host.IsWindows) throw new DllNotFoundException(windows ? "This library needs Windows." : "libc");
    }

    [Replaces("RuntimeInformation::IsOSPlatform")]
    public static bool RunsOn(OSPlatform platform) => platform == (Host.IsWindows ? OSPlatform.Windows : OSPlatform.Linux);

    [Replaces("openlog"), Replaces("closelog")] public static void UseSyslog(object[] arguments) => Needs(windows: false);

    [Replaces("syslog")]
    public static void Syslog(object[] arguments)
    {
        Needs(windows: false);
        Outputs.Send($"<{arguments[0]}>{(arguments.Length == 3 ? arguments[2] : ((string)arguments[1]).Replace("%%", "%"))}".Split('\0')[0]);
    }

    [Replaces("OutputDebugString")]
    public static void DebugString(object[] arguments)
    {
        Needs(windows: true);
        Outputs.Send(((string)arguments[0]).Split('\0')[0]);
    }

    [Replaces("NetMessageBufferSend")]
    public static void NetSend(object[] arguments)
    {
        Needs(windows: true);
        Outputs.Send((string)arguments[3]);
    }

    [Replaces("GetConsoleOutputCP")]
    public static int ConsoleCodePage(object[] arguments)
    {
        Needs(windows: true);
        return System.Text.Encoding.UTF8.CodePage;
    }

    [Replaces("LogonUser")]
    public static void LogOn(object[] arguments)
    {
        Needs(windows: true);
        throw new NotRecordableException(Host.Refusal = "A Windows logon cannot be recorded");
    }

#if !NETFRAMEWORK
    /// <summary>.NET has this on Windows alone, whereas Mono has it everywhere.</summary>
    [Replaces("WindowsIdentity::GetCurrent")]
    public static WindowsIdentity Account() => Host.IsWindows ? Network.Shell<WindowsIdentity>() : throw new PlatformNotSupportedException();
#endif

#if NETFRAMEWORK
    [Replaces("EventLog::SourceExists")] public static bool SourceExists(string source) => false;
    [Replaces("EventLog::LogNameFromSourceName")] public static string LogOfSource(string source, string machine) => "";
    [Replaces("EventLog::CreateEventSource")] public static void CreateSource(EventSourceCreationData source) { }
    [Replaces("EventLog::DeleteEventSource")] public static void DeleteSource(string source, string machine) { }

    [Replaces("EventLog::WriteEntry")]
    public static void WriteEntry(string source, string text, EventLogEntryType type, int eventId, short category) =>
        Outputs.Send($"{type}|{eventId}|{category}|{text}");

    /// <summary>Only the trace appender is inside a request; the %aspnet converters of other appenders find none.</summary>
    [Replaces("HttpContext::get_Current")]
    public static HttpContext Request() => Outputs.Appender is AspNetTraceAppender ? Network.Shell<HttpContext>() : null;

    [Replaces("HttpContext::get_Trace")] public static TraceContext RequestTrace(HttpContext request) => null;
    [Replaces("TraceContext::get_IsEnabled")] public static bool IsTracing(TraceContext trace) => true;

    [Replaces("TraceContext::Write"), Replaces("TraceContext::Warn")]
    public static void WriteTrace(TraceContext trace, string category, string text) => Outputs.Send(text);
#endif

#if NETFRAMEWORK && LOG4NET_2
    [Replaces("Activator::GetObject")]
    public static object RemoteObject(Type type, string url, object state) => url == null ? throw new ArgumentNullException(nameof(url)) : new RemoteSink();

    sealed class RemoteSink : RemotingAppender.IRemoteLoggingSink
    {
        public void LogEvents(log4net.Core.LoggingEvent[] events)
        {
            foreach (var sent in events) Outputs.Send(sent.RenderedMessage);
        }
    }
#endif
}
