using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

/// Answers one question a line: a topic and its arguments, tab-separated, each UTF-16 unit as four hex digits.
/// The same assembly runs on .NET and on Mono. An exception is answered as "!" and its type.
static class Probe
{
    enum Sample { None = 0, Red = 1, Green = 2, Blue = 4, Dark_Red = 9 }

    static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    static readonly DateTime Epoch = new DateTime(1970, 1, 1);

    static void Main()
    {
        CultureInfo.CurrentCulture = Invariant;
        for (string line; (line = Console.ReadLine()) != null;)
        {
            var fields = line.Split('\t').Select(FromHex).ToArray();
            string answer;
            try { answer = Answer(fields[0], fields.Skip(1).ToArray()); }
            catch (Exception error) { answer = "!" + (error is ArgumentException || error is NotSupportedException ? "ArgumentException" : error.GetType().Name); }
            Console.WriteLine(string.Concat(answer.Select(unit => ((int)unit).ToString("x4"))));
        }
    }

    static string FromHex(string hex) =>
        new string(Enumerable.Range(0, hex.Length / 4).Select(at => (char)Convert.ToInt32(hex.Substring(at * 4, 4), 16)).ToArray());

    // Bytes travel as text, one unit each.
    static byte[] Bytes(string text) => text.Select(unit => (byte)unit).ToArray();
    static string Text(byte[] bytes) => new string(bytes.Select(value => (char)value).ToArray());
    static string Bit(bool value) => value ? "1" : "0";

    static string Answer(string topic, string[] args)
    {
        var text = args[0];
        switch (topic)
        {
            case "boolean": return Bit(bool.Parse(text));
            case "integer": return Convert.ChangeType(text, Type.GetType("System." + args[1], true, true)).ToString();
            case "double": return double.Parse(text).ToString();
            case "enum": return ((int)Enum.Parse(typeof(Sample), text, true)).ToString();
            case "address": return IPAddress.TryParse(text, out var address) ? address.ToString() : "";
            case "text": return text.Trim().ToUpperInvariant();
            case "date": return FormatDate(text, long.Parse(args[1]), args[2]);
            case "time-zone": return ConvertTime(text, long.Parse(args[1]));
            case "regex": return Match(new Regex(text, RegexOptions.Compiled, TimeSpan.FromSeconds(1)), args.Skip(1).ToArray());
            case "search": return Bit(text.IndexOf(args[1]) >= 0) + Bit(text.StartsWith(args[1]));
            case "path": return SplitPath(text);
            case "search-pattern": return ListFiles(text, args.Skip(1).ToArray());
            case "encoding-name": return Encoding.GetEncoding(text).CodePage.ToString();
            case "encode": return Text(CodePage(text).GetPreamble()) + Text(CodePage(text).GetBytes(args[1]));
            case "xml": return ReadXml(Bytes(text));
            case "upper-characters": return CodePage(text).IsSingleByte ? CodePage(text).GetString(Enumerable.Range(128, 128).Select(Convert.ToByte).ToArray()) : "";
            case "best-fit": return BestFit(CodePage(text));
            case "windows-zones": return WindowsZones();
            default: throw new NotImplementedException(topic);
        }
    }

    static string Match(Regex regex, string[] inputs) => string.Concat(inputs.Select(input => Bit(regex.IsMatch(input))));

    static void UseZone(string id)
    {
        if (Environment.GetEnvironmentVariable("TZ") == id) return;
        Environment.SetEnvironmentVariable("TZ", id);
        TimeZoneInfo.ClearCachedData();
    }

    static DateTime At(long ms, DateTimeKind kind) => new DateTime(Epoch.Ticks + ms * 10000, kind);

    static string FormatDate(string format, long ms, string zone)
    {
        UseZone(zone == "" ? "Europe/Berlin" : zone);
        var time = At(ms, DateTimeKind.Utc);
        return (zone == "" ? time : time.ToLocalTime()).ToString(format, DateTimeFormatInfo.InvariantInfo);
    }

    /// The offsets in minutes: of the time read as UTC, then of the time read as a wall clock.
    static string ConvertTime(string zone, long ms)
    {
        UseZone(zone);
        DateTime utc = At(ms, DateTimeKind.Utc), local = At(ms, DateTimeKind.Local);
        return (utc.ToLocalTime() - utc).TotalMinutes + " " + (local - local.ToUniversalTime()).TotalMinutes;
    }

    static string SplitPath(string path)
    {
        var full = Path.GetFullPath(Path.Combine("/app/bin", path));
        return string.Join("|", full, Path.GetDirectoryName(full), Path.GetFileName(path), Path.GetFileNameWithoutExtension(path), Path.GetExtension(path), Bit(Path.IsPathRooted(path)));
    }

    static string ListFiles(string pattern, string[] names)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), Path.GetRandomFileName())).FullName;
        try
        {
            foreach (var name in names) File.WriteAllText(Path.Combine(folder, name), "");
            var found = Directory.GetFiles(folder, pattern).Select(Path.GetFileName).ToArray();
            return string.Concat(names.Select(name => Bit(found.Contains(name))));
        }
        finally { Directory.Delete(folder, true); }
    }

    /// On .NET the legacy pages come from the provider, which holds the tables of Windows.
    static Encoding CodePage(string number)
    {
        var provider = Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages");
        var legacy = (EncodingProvider)provider?.GetProperty("Instance").GetValue(null);
        return legacy?.GetEncoding(int.Parse(number)) ?? Encoding.GetEncoding(int.Parse(number));
    }

    /// Pairs of a character that the page lacks and the one written in its place.
    static string BestFit(Encoding encoding)
    {
        var pairs = new StringBuilder();
        for (var unit = 0x80; unit < 0xffff; unit++)
        {
            var written = encoding.GetString(encoding.GetBytes(new[] { (char)unit }));
            if (written.Length == 1 && written != "?" && written[0] != unit) pairs.Append((char)unit).Append(written);
        }
        return pairs.ToString();
    }

    /// Lines of a Windows id, a tab and its IANA name. Only .NET has the conversions.
    static string WindowsZones()
    {
        Func<string, string, string> convert = (method, id) =>
        {
            var arguments = new object[] { id, null };
            typeof(TimeZoneInfo).GetMethod(method, new[] { typeof(string), typeof(string).MakeByRefType() }).Invoke(null, arguments);
            return (string)arguments[1];
        };
        var ids = TimeZoneInfo.GetSystemTimeZones().Select(zone => convert("TryConvertIanaIdToWindowsId", zone.Id)).OfType<string>();
        return string.Join("\n", ids.Distinct().OrderBy(id => id).Select(id => id + "\t" + convert("TryConvertWindowsIdToIanaId", id)));
    }

    /// With the settings that log4net reads a config with.
    static string ReadXml(byte[] bytes)
    {
        var document = new XmlDocument { XmlResolver = null };
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore };
        try { document.Load(XmlReader.Create(new MemoryStream(bytes), settings)); }
        catch (ArgumentException) { throw new XmlException(); }
        return Outline(document.DocumentElement);
    }

    static string Outline(XmlNode node)
    {
        if (node is XmlText || node is XmlCDataSection) return "{" + node.Value + "}";
        if (!(node is XmlElement)) return "";
        var attributes = node.Attributes.Cast<XmlAttribute>().Select(attribute => " " + attribute.Name + "=" + attribute.Value);
        return "(" + node.Name + string.Concat(attributes) + string.Concat(node.ChildNodes.Cast<XmlNode>().Select(Outline)) + ")";
    }
}
