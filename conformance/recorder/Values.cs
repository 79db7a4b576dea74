using System.Collections;
using System.Collections.Specialized;
using System.Reflection;
using System.Reflection.Emit;
using Newtonsoft.Json.Linq;

namespace Recorder;

/// <summary>Makes the objects and exceptions that a scenario describes. A type that the runtime lacks is emitted under its name.</summary>
public static class Values
{
    static readonly Dictionary<(string, Type), Type> emitted = new();

    /// <summary>The assemblies of the types that this scenario names, which its config may name too.</summary>
    internal static readonly HashSet<Assembly> ScenarioAssemblies = new();

    internal static IEnumerable<(string Key, JToken Value)> Entries(this JToken owner, string field) =>
        (owner[field] as JObject)?.Properties().Select(entry => (entry.Name, entry.Value)) ?? [];

    internal static object ToObject(JToken json)
    {
        switch (json)
        {
            case JValue { Value: long number } when number == (int)number:
                return (int)number;
            case JValue plain:
                return plain.Value;
            case JArray items:
                return items.Select(ToObject).ToArray();
            case JObject when json["items"] is { } items:
                var list = Create<ArrayList>(json);
                foreach (var item in items) list.Add(ToObject(item));
                return list;
            case JObject when json["entries"] is { } entries:
                var dictionary = Create<ListDictionary>(json);
                foreach (var entry in entries) dictionary[ToObject(entry[0])] = ToObject(entry[1]);
                return dictionary;
            default:
                var printable = Create<Printable>(json);
                printable.Text = (string)json["text"];
                return printable;
        }
    }

    internal static Exception ToException(JToken json)
    {
        if (json == null) return null;
        if (Host.IsWindows && json["stackTrace"] != null) throw new NotRecordableException("A stack trace cannot be recorded for a Windows host");
        var name = (string)json["type"] ?? "System.Exception";
        var known = typeof(object).Assembly.GetType(name);
        var usable = typeof(Exception).IsAssignableFrom(known) && known.GetConstructor(Type.EmptyTypes) != null;
        var exception = (Exception)Activator.CreateInstance(usable ? known : Emit(name, typeof(Exception)));
        SetField(exception, "_message", (string)json["message"] ?? "");
        SetField(exception, "_stackTraceString", (string)json["stackTrace"]);
        return exception;
    }

    static void SetField(Exception exception, string field, string value) =>
        typeof(Exception).GetField(field, BindingFlags.Instance | BindingFlags.NonPublic).SetValue(exception, value);

    static T Create<T>(JToken json) => (T)Activator.CreateInstance((string)json["type"] is { } name ? Emit(name, typeof(T)) : typeof(T));

    static Type Emit(string name, Type parent)
    {
        if (!emitted.TryGetValue((name, parent), out var type))
        {
            var assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Scenario" + emitted.Count), AssemblyBuilderAccess.Run);
            emitted[(name, parent)] = type = assembly.DefineDynamicModule("Types").DefineType(name, TypeAttributes.Public, parent).CreateType();
        }
        ScenarioAssemblies.Add(type.Assembly);
        return type;
    }

    public class Printable
    {
        internal string Text;
        public override string ToString() => Text ?? base.ToString();
    }
}
