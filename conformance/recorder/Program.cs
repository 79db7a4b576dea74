using System.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Recorder;

static class Program
{
    static int Main(string[] args)
    {
        switch (args.Length == 2 ? args[0] : null)
        {
            case "rewrite":
                Rewriter.Rewrite(args[1]);
                return 0;
            case "metadata":
                PrintMetadata(args[1]);
                return 0;
            case "play":
                Serve(args[1]);
                return 0;
            default:
                Console.Error.WriteLine("usage: Recorder rewrite LIBRARY | metadata SCRATCH | play SCRATCH");
                return 2;
        }
    }

    static void PrintMetadata(string scratch)
    {
        Host.Begin(new JObject());
        Disk.Begin(scratch, new JObject());
        Console.WriteLine(Metadata.Describe());
    }

    /// <summary>Answers each line of JSON on standard input with one line on standard output.</summary>
    static void Serve(string scratch)
    {
        var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false));
        var settings = new JsonSerializerSettings
        {
            DateParseHandling = DateParseHandling.None,
            StringEscapeHandling = StringEscapeHandling.EscapeNonAscii,
        };
        while (input.ReadLine() is { } line)
        {
            object answer;
            try { answer = new Player(JsonConvert.DeserializeObject<JObject>(line, settings)).Play(scratch); }
            catch (Exception error) { answer = new { failure = error is NotRecordableException ? error.Message : error.ToString() }; }
            output.WriteLine(JsonConvert.SerializeObject(answer, settings));
            output.Flush();
        }
    }
}

/// <summary>The scenario asks for something that the recorder cannot do truthfully.</summary>
sealed class NotRecordableException(string message) : Exception(message);
