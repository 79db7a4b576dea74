using System.Collections.Specialized;
using System.Configuration;
using System.Globalization;
using System.Reflection;
using System.Text;
using log4net.Core;
using Newtonsoft.Json.Linq;

namespace Recorder;

/// <summary>The clock, the names and the settings of the scenario's host.</summary>
public static class Host
{
    static JObject fields = new();
    static NameValueCollection appSettings = new();
    static string loadedZone;

    internal static DateTime Clock { get; set; }
    internal static string ThreadName { get; set; }
    internal static bool IsWindows { get; private set; }

    /// <summary>Why the case cannot be recorded. Kept here because log4net swallows exceptions.</summary>
    internal static string Refusal { get; set; }

    /// <summary>This process runs on .NET for Windows.</summary>
    internal static bool IsOnWine => Path.DirectorySeparatorChar == '\\';

    internal static Exception Refuse(string reason) => new NotRecordableException(Refusal = reason);

    /// <summary>Files and special folders have no stand-in for another system. On this answer, recorder.ts turns to Wine.</summary>
    internal static void NeedsOwnSystem()
    {
        if (IsWindows != IsOnWine) throw Refuse("The case needs Windows, where only .NET is recorded");
    }

    internal static void Begin(JObject host)
    {
        fields = host;
        Refusal = null;
        IsWindows = (string)host["os"] == "windows";
        Clock = ParseTime((string)host["start"] ?? "2026-03-14T09:26:53.589Z");
        appSettings = new NameValueCollection(StringComparer.InvariantCultureIgnoreCase);
        foreach (var (key, value) in host.Entries("appSettings")) appSettings[key] = (string)value;
        LoadZone((string)host["timeZone"] ?? "UTC");
        // Wine finds the special folders through its own variables.
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
            if (!IsOnWine || !name.StartsWith("WINE", StringComparison.Ordinal)) Environment.SetEnvironmentVariable(name, null);
        foreach (var (name, value) in host.Entries("env")) Environment.SetEnvironmentVariable(name, (string)value);
    }

    internal static DateTime ParseTime(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture).UtcDateTime;

    /// <summary>The runtime's own local zone is switched, so that its conversions and offset formats are the real ones.</summary>
    static void LoadZone(string zone)
    {
        if (zone == loadedZone || (IsOnWine && zone == "UTC")) return;
        if (IsOnWine) throw Refuse("Only UTC is recorded under Wine");
        if (!File.Exists("/usr/share/zoneinfo/" + zone)) throw new NotRecordableException($"Unknown time zone {zone}");
        Environment.SetEnvironmentVariable("TZ", zone);
        TimeZoneInfo.ClearCachedData();
        _ = TimeZoneInfo.Local.GetUtcOffset(Clock);
        _ = Clock.ToLocalTime();
        loadedZone = zone;
    }

    [Replaces("DateTime::get_UtcNow")] public static DateTime UtcNow() => Clock;
    [Replaces("DateTime::get_Now")] public static DateTime Now() => Clock.ToLocalTime();

    [Replaces("AppContext::get_BaseDirectory")]
    public static string BaseDirectory() => WorkingDirectory() + Path.DirectorySeparatorChar;

    [Replaces("Directory::GetCurrentDirectory")]
    public static string WorkingDirectory() =>
        (IsWindows && !IsOnWine ? "/app" : (string)fields["baseDirectory"] ?? "/app").TrimEnd(Path.DirectorySeparatorChar);

    [Replaces("AppDomain::get_BaseDirectory")] public static string BaseDirectory(object domain) => BaseDirectory();
    [Replaces("AppDomain::get_FriendlyName")] public static string Application(object domain) => (string)fields["application"] ?? "MyApp.exe";
    [Replaces("Process::get_Id")] public static int ProcessId(object process) => (int?)fields["processId"] ?? 2;
    [Replaces("Dns::GetHostName"), Replaces("Environment::get_MachineName")] public static string Machine() => (string)fields["machine"] ?? "web01";
    [Replaces("Environment::get_UserName")] public static string User() => (string)fields["user"] ?? "root";
    [Replaces("ClaimsIdentity::get_Name"), Replaces("WindowsIdentity::get_Name")] public static string User(object identity) => User();
    [Replaces("Thread::get_Name")] public static string NameOf(Thread thread) => ThreadName;
    [Replaces("SystemInfo::get_CurrentThreadId")] public static int ThreadId() => 1;
    [Replaces("Random::Next")] public static int NextRandom(Random random, int limit) => 0;

    [Replaces("Environment::get_NewLine")] public static string NewLine() => IsWindows ? "\r\n" : "\n";
    [Replaces("TextWriter::WriteLine")] public static void WriteLine(TextWriter writer) => Ending(writer).WriteLine();
    [Replaces("TextWriter::WriteLine")] public static void WriteLine(TextWriter writer, string text) => Ending(writer).WriteLine(text);

    static TextWriter Ending(TextWriter writer)
    {
        writer.NewLine = NewLine();
        return writer;
    }

    [Replaces("Encoding::get_Default")] public static Encoding DefaultEncoding() => new UTF8Encoding(false);
    [Replaces("Encoding::GetEncoding")] public static Encoding EncodingOf(int codePage) => codePage == 0 ? DefaultEncoding() : Encoding.GetEncoding(codePage);

    [Replaces("ConfigurationManager::get_AppSettings")] public static NameValueCollection AppSettings() => appSettings;
    [Replaces("ConfigurationManager::get_ConnectionStrings")] public static ConnectionStringSettingsCollection ConnectionStrings() => new();

    [Replaces("ConnectionStringSettingsCollection::get_Item")]
    public static ConnectionStringSettings AnyConnectionString(object all, string name) => new(name, "recorder");

    [Replaces("Environment::GetFolderPath")]
    public static string FolderPath(Environment.SpecialFolder folder)
    {
        NeedsOwnSystem();
        var realHome = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        var path = Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
        return realHome != "" && path.StartsWith(realHome, StringComparison.Ordinal) ? Home() + path.Substring(realHome.Length) : path;
    }

    static string Home()
    {
        if (IsWindows) return @"C:\Users\" + User().Split('\\').Last();
        return (string)fields["env"]?["HOME"] ?? (User() == "root" ? "/root" : "/home/" + User());
    }

    /// <summary>A fixed list, so that what earlier cases loaded cannot decide whether a type is found.</summary>
    [Replaces("AppDomain::GetAssemblies")]
    public static Assembly[] Assemblies(object domain) => [typeof(object).Assembly, typeof(Uri).Assembly, typeof(Level).Assembly, .. Values.ScenarioAssemblies];

    /// <summary>A config may name any type, and some of the runtime's open files or sockets as they are made.</summary>
    [Replaces("Activator::CreateInstance")]
    public static object Create(Type type)
    {
        var harmless = type == null || type.Assembly == typeof(Level).Assembly || type == typeof(Database) || type.Namespace == "System"
            || type.IsSubclassOf(typeof(Encoding)) || type.IsAbstract || type.GetConstructor(Type.EmptyTypes) == null || Values.ScenarioAssemblies.Contains(type.Assembly);
        return harmless ? Activator.CreateInstance(type) : throw Refuse($"The recorder does not create {type}");
    }
}
