using System.Text.RegularExpressions;

namespace Recorder;

/// <summary>
/// The folder that holds all of a scenario's files. On Linux it stands for "/". Under Wine it has a folder for each drive,
/// and one named UNC for network shares.
/// </summary>
public static class Scratch
{
    internal static readonly StringComparer Names = Host.IsOnWine ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
    internal static string Root { get; private set; }

    internal static void Begin(string scratch)
    {
        Root = Path.Combine(Path.GetFullPath(scratch), "disk");
        if (Directory.Exists(Root)) Directory.Delete(Root, true);
        Directory.CreateDirectory(Host.IsOnWine ? Real(Host.BaseDirectory()) : Root + Host.BaseDirectory().Replace("..", "_"));
    }

    /// <summary>Where a scenario's path really is. ".." is resolved before the scratch folder is put in front.</summary>
    internal static string Real(string path)
    {
        Host.NeedsOwnSystem();
        var full = FullPath(Path.Combine(Host.BaseDirectory(), path));
        var separator = Path.DirectorySeparatorChar;
        var real = Path.GetFullPath(Root + separator + (Host.IsOnWine ? WithoutDrive(full) : full));
        return (real + separator).StartsWith(Root + separator, StringComparison.Ordinal) ? real : throw Host.Refuse($"{path} leaves the scratch folder");
    }

    static string WithoutDrive(string path)
    {
        if (Regex.IsMatch(path, @"^[A-Za-z]:\\[^:]*\z")) return path.Remove(1, 1);
        if (Regex.IsMatch(path, @"^\\\\(?![?.]\\)[^:]*\z")) return "UNC" + path.Substring(1);
        throw Host.Refuse("Wine does not treat a device or a colon in a name as Windows does");
    }

    /// <summary>The scenario's path of a real one.</summary>
    internal static string Shown(string real)
    {
        var path = real.Substring(Root.Length);
        if (!Host.IsOnWine) return path;
        return path.StartsWith(@"\UNC\", StringComparison.Ordinal) ? @"\" + path.Substring(4) : path.Substring(1).Insert(1, ":");
    }

    /// <summary>Under Wine, a path such as \logs must get the scenario's drive, and not the scratch folder's.</summary>
    [Replaces("Path::GetFullPath")]
    public static string FullPath(string path)
    {
#if NET
        if (Host.IsOnWine && !string.IsNullOrWhiteSpace(path)) return Path.GetFullPath(path, Host.BaseDirectory());
#endif
        return Path.GetFullPath(path);
    }
}
