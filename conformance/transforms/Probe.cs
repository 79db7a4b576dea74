// Applies transforms with Microsoft's own engine, from file to file as a build does.
// It reads a JSON list of { base, transform } and prints a list of { text, errors, warnings }.
using System.Text.Json;
using Microsoft.Web.XmlTransform;

System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
var scratch = Directory.CreateTempSubdirectory("log4net-transforms-");
var basePath = Path.Combine(scratch.FullName, "base.config");
var transformPath = Path.Combine(scratch.FullName, "transform.config");
var results = new List<object>();
foreach (var one in JsonDocument.Parse(Console.OpenStandardInput()).RootElement.EnumerateArray())
{
    File.WriteAllText(basePath, one.GetProperty("base").GetString());
    File.WriteAllText(transformPath, one.GetProperty("transform").GetString());
    var log = new Log();
    string text = null;
    try
    {
        using var document = new XmlTransformableDocument { PreserveWhitespace = true };
        document.Load(basePath);
        using var transformation = new XmlTransformation(transformPath, log);
        if (transformation.Apply(document))
        {
            var saved = new MemoryStream();
            document.Save(saved);
            text = new StreamReader(new MemoryStream(saved.ToArray())).ReadToEnd();
        }
    }
    catch (Exception exception)
    {
        log.LogErrorFromException(exception);
    }
    results.Add(new { text, errors = log.Errors, warnings = log.Warnings });
}
scratch.Delete(true);
Console.Write(JsonSerializer.Serialize(results));

/// <summary>Keeps the line of each warning, and counts the errors.</summary>
class Log : IXmlTransformationLogger
{
    public int Errors;
    public readonly List<int> Warnings = [];

    public void LogWarning(string message, params object[] values) => Warnings.Add(0);
    public void LogWarning(string file, string message, params object[] values) => Warnings.Add(0);
    public void LogWarning(string file, int line, int column, string message, params object[] values) => Warnings.Add(line);
    public void LogError(string message, params object[] values) => Errors++;
    public void LogError(string file, string message, params object[] values) => Errors++;
    public void LogError(string file, int line, int column, string message, params object[] values) => Errors++;
    public void LogErrorFromException(Exception exception) => Errors++;
    public void LogErrorFromException(Exception exception, string file) => Errors++;
    public void LogErrorFromException(Exception exception, string file, int line, int column) => Errors++;
    public void LogMessage(string message, params object[] values) { }
    public void LogMessage(MessageType type, string message, params object[] values) { }
    public void StartSection(string message, params object[] values) { }
    public void StartSection(MessageType type, string message, params object[] values) { }
    public void EndSection(string message, params object[] values) { }
    public void EndSection(MessageType type, string message, params object[] values) { }
}
