using System.Text;
using Newtonsoft.Json.Linq;
using static Recorder.Scratch;

namespace Recorder;

/// <summary>The scenario's file system: real files in the scratch folder, with times from the host's clock.</summary>
public static class Disk
{
    static readonly UTF8Encoding StrictUtf8 = new(false, true);
    static readonly Dictionary<string, (DateTime Time, long Length)> stamps = new(Names);
    static readonly List<(FileStream Stream, string Path)> open = new();

    internal static void Begin(string scratch, JObject host)
    {
        Scratch.Begin(scratch);
        stamps.Clear();
        foreach (var (name, file) in host.Entries("files"))
        {
            var path = Real(name);
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllBytes(path, StrictUtf8.GetBytes((string)file["text"] ?? ""));
            stamps[path] = (file["modified"] is { } time ? Host.ParseTime((string)time) : Host.Clock, new FileInfo(path).Length);
        }
    }

    internal static string HideRoot(string text) => text.Replace(Root, "");

    /// <summary>Dates what was written since the last call. Call it before the clock moves.</summary>
    internal static void Stamp()
    {
        foreach (var path in open.Select(entry => entry.Path).Distinct())
        {
            var file = new FileInfo(path);
            if (file.Exists && (!stamps.TryGetValue(path, out var stamp) || stamp.Length != file.Length)) stamps[path] = (Host.Clock, file.Length);
        }
        open.RemoveAll(entry => !entry.Stream.CanWrite);
    }

    /// <summary>Ends the process: files still open are released, and what their buffers hold is lost.</summary>
    internal static void Abandon()
    {
        Stamp();
        if (open.Count == 0) return;
        var written = open.Select(entry => entry.Path).Distinct().Where(File.Exists).ToDictionary(path => path, Read);
        foreach (var (stream, _) in open) stream.Dispose();
        foreach (var file in written) File.WriteAllBytes(file.Key, file.Value);
        open.Clear();
    }

    static byte[] Read(string path)
    {
        using var reader = new BinaryReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }

    internal static SortedDictionary<string, object> Contents() => new(
        Directory.GetFiles(Root, "*", SearchOption.AllDirectories).ToDictionary(Shown, path => Decode(Read(path))),
        StringComparer.Ordinal);

    static object Decode(byte[] bytes)
    {
        try { return StrictUtf8.GetString(bytes); }
        catch (DecoderFallbackException) { return new { base64 = Convert.ToBase64String(bytes) }; }
    }

    [Replaces("FileStream::.ctor")]
    public static FileStream Open(string path, FileMode mode, FileAccess access, FileShare share)
    {
        var real = Real(path);
        var stream = new FileStream(real, mode, access, share);
        if (mode == FileMode.Create) stamps.Remove(real);
        open.Add((stream, real));
        return stream;
    }

    [Replaces("File::Move")]
    public static void Move(string from, string to)
    {
        Stamp();
        var (source, target) = (Real(from), Real(to));
        File.Move(source, target);
        stamps[target] = stamps[source];
        stamps.Remove(source);
        for (var i = 0; i < open.Count; i++)
            if (Names.Equals(open[i].Path, source)) open[i] = (open[i].Stream, target);
    }

    [Replaces("File::Delete")]
    public static void Delete(string path)
    {
        var real = Real(path);
        File.Delete(real);
        stamps.Remove(real);
    }

    [Replaces("File::GetLastWriteTimeUtc")]
    public static DateTime ModifiedUtc(string path)
    {
        Stamp();
        return stamps.TryGetValue(Real(path), out var stamp) ? stamp.Time : DateTime.FromFileTimeUtc(0);
    }

    [Replaces("File::GetLastWriteTime")] public static DateTime Modified(string path) => ModifiedUtc(path).ToLocalTime();
    [Replaces("File::Exists")] public static bool FileExists(string path) => Host.IsWindows == Host.IsOnWine && IsPath(path) && File.Exists(Real(path));
    [Replaces("Directory::Exists")] public static bool FolderExists(string path) => IsPath(path) && Directory.Exists(Real(path));
    [Replaces("Directory::CreateDirectory")] public static DirectoryInfo CreateFolder(string path) => Directory.CreateDirectory(Real(path));
    [Replaces("FileInfo::.ctor")] public static FileInfo Info(string path) => new(Real(path));

    static bool IsPath(string path) => !string.IsNullOrWhiteSpace(path) && !path.Contains("\0");

    /// <summary>Sorted, as on NTFS: the order of a Linux folder would make recordings differ between machines.</summary>
    [Replaces("Directory::GetFiles")]
    public static string[] List(string folder, string pattern) =>
        Directory.GetFiles(Real(folder), pattern).Select(Shown).OrderBy(path => path, Names).ToArray();

    /// <summary>A named mutex is a file outside the scratch folder, and one thread plays every event anyway.</summary>
    [Replaces("Mutex::.ctor")] public static Mutex PrivateMutex(bool owned, string name) => new(owned);
}
