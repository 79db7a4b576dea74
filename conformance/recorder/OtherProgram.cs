namespace Recorder;

/// <summary>The viewer or scanner of the hold step. Windows checks sharing between handles, so it needs no process of its own.</summary>
static class OtherProgram
{
    static readonly List<(string Path, FileStream Stream)> held = new();

    internal static void Hold(string path, string share)
    {
        if (!Host.IsWindows) throw Host.Refuse("Holding a file is recorded only for a Windows host");
        var real = Scratch.Real(path);
        var sharing = share switch
        {
            "none" => FileShare.None,
            "read" => FileShare.Read,
            "read-write" or null => FileShare.ReadWrite,
            "read-write-delete" => FileShare.ReadWrite | FileShare.Delete,
            _ => throw Host.Refuse($"Unknown way of sharing {share}"),
        };
        try { held.Add((real, new FileStream(real, FileMode.Open, FileAccess.Read, sharing))); }
        catch (IOException) { } // The file is missing or locked, so the program holds nothing.
    }

    /// <summary>Without a path, it lets go of every file.</summary>
    internal static void LetGo(string path = null)
    {
        foreach (var entry in held.Where(entry => path == null || Scratch.Names.Equals(entry.Path, Scratch.Real(path))).ToList())
        {
            entry.Stream.Dispose();
            held.Remove(entry);
        }
    }
}
