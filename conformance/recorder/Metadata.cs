using System.Globalization;
using System.Reflection;
using System.Text;
using log4net.Core;
using log4net.Layout;
using log4net.Repository.Hierarchy;
using log4net.Util;
using Newtonsoft.Json;

namespace Recorder;

/// <summary>Lists by reflection what a config can name, as the XML configurator sees it.</summary>
static class Metadata
{
    const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    static readonly Assembly Library = typeof(Level).Assembly;

    static readonly (string Kind, string Base)[] Kinds =
    [
        ("appender", "Appender.IAppender"), ("layout", "Layout.ILayout"), ("raw-layout", "Layout.IRawLayout"),
        ("filter", "Filter.IFilter"), ("evaluator", "Core.ITriggeringEventEvaluator"),
        ("locking-model", "Appender.FileAppender+LockingModelBase"), ("security-context", "Core.SecurityContext"),
        ("error-handler", "Core.IErrorHandler"), ("renderer", "ObjectRenderer.IObjectRenderer"),
        ("mapping", "Util.LevelMappingEntry"), ("parameter", "Appender.AdoNetAppenderParameter"),
        ("pattern-string", "Util.PatternString"), ("converter-info", "Util.ConverterInfo"),
        ("property-entry", "Util.PropertyEntry"), ("level-entry", "Repository.Hierarchy.Hierarchy+LevelEntry"),
        ("level-entry", "Repository.Hierarchy.LevelEntry"), ("hierarchy", "Repository.Hierarchy.Hierarchy"),
        ("logger", "Repository.Hierarchy.Logger"), ("converter", "Util.PatternConverter"),
        ("clock", "Appender.RollingFileAppender+IDateTime"), ("logger-factory", "Repository.Hierarchy.ILoggerFactory"),
    ];

    public static string Describe()
    {
        var enums = new HashSet<Type>();
        var types = Library.GetTypes().Where(type => type.IsClass && !type.IsAbstract && KindOf(type) != null)
            .OrderBy(type => type.FullName, StringComparer.Ordinal).Select(type => DescribeType(type, enums)).ToList();
        var enumLines = enums.OrderBy(type => type.FullName, StringComparer.Ordinal).Select(type => Json(new
        {
            name = type.FullName,
            flags = type.IsDefined(typeof(FlagsAttribute)),
            members = Enum.GetNames(type).ToDictionary(name => name, name => Convert.ToInt64(Enum.Parse(type, name))),
        }));
        var levels = new Hierarchy().LevelMap.AllLevels.Cast<Level>()
            .OrderBy(level => level.Value).ThenBy(level => level.Name, StringComparer.Ordinal)
            .Select(level => Json(new { name = level.Name, value = level.Value, displayName = level.DisplayName }));
        (string Name, IEnumerable<string> Lines)[] sections =
        [
            ("types", types), ("enums", enumLines), ("levels", levels),
            ("patternLayoutConverters", Converters(typeof(PatternLayout))),
            ("patternStringConverters", Converters(typeof(PatternString))),
        ];
        return "{\n" + string.Join(",\n", sections.Select(s => $"\"{s.Name}\":[\n{string.Join(",\n", s.Lines)}\n]")) + "\n}";
    }

    static string Json(object value) => JsonConvert.SerializeObject(value);

    static string KindOf(Type type) =>
        Kinds.FirstOrDefault(kind => Library.GetType("log4net." + kind.Base)?.IsAssignableFrom(type) == true).Kind;

    static string DescribeType(Type type, HashSet<Type> enums)
    {
        var constructible = type.GetConstructor(Type.EmptyTypes) != null;
        var sample = constructible ? Try(() => Activator.CreateInstance(type))
            : typeof(Logger).IsAssignableFrom(type) ? SampleLogger(type) : null;
        var head = Json(new
        {
            name = type.FullName,
            kind = KindOf(type),
            @public = type.IsVisible,
            constructible,
            optionHandler = typeof(IOptionHandler).IsAssignableFrom(type),
            bases = BasesOf(type),
            interfaces = type.GetInterfaces().Select(face => face.ToString()).OrderBy(name => name, StringComparer.Ordinal),
            adders = type.GetMethods(Members)
                .Where(method => method.Name.StartsWith("Add", StringComparison.Ordinal) && method.GetParameters().Length == 1)
                .OrderBy(method => method.Name, StringComparer.Ordinal)
                .Select(method => new { name = method.Name, type = method.GetParameters()[0].ParameterType.ToString(), @public = method.IsPublic }),
        });
        var properties = type.GetProperties(Members).Where(property => property.CanWrite)
            .OrderBy(property => property.Name, StringComparer.Ordinal).ToList();
        enums.UnionWith(properties.Select(p => Nullable.GetUnderlyingType(p.PropertyType) ?? p.PropertyType).Where(t => t.IsEnum));
        var lines = properties.Select(property => "\n  " + Json(new
        {
            name = property.Name,
            type = property.PropertyType.ToString(),
            @public = property.GetSetMethod() != null,
            @default = sample == null || !property.CanRead ? null : Plain(Try(() => property.GetValue(sample))),
        }));
        return $"{head.Substring(0, head.Length - 1)},\"properties\":[{string.Join(",", lines)}]}}";
    }

    static Logger SampleLogger(Type type) =>
        type == typeof(RootLogger) ? new Hierarchy().Root : (Logger)new Hierarchy().GetLogger("Sample");

    static IEnumerable<string> BasesOf(Type type) =>
        type.BaseType == typeof(object) ? [] : BasesOf(type.BaseType).Prepend(type.BaseType.FullName);

    /// <summary>Some constructors and getters need Windows or an activated object.</summary>
    static object Try(Func<object> read)
    {
        try { return read(); }
        catch (TargetInvocationException) { return null; }
    }

    static object Plain(object value) => value switch
    {
        null or string or bool or int or byte or short or ushort or uint => value,
        long or Enum or Level or TimeSpan or System.Net.IPAddress => Convert.ToString(value, CultureInfo.InvariantCulture),
        Encoding encoding => encoding.WebName,
        Type type => type.FullName,
        _ => new { instanceOf = value.GetType().FullName },
    };

    static IEnumerable<string> Converters(Type owner)
    {
        var registry = owner.GetFields(BindingFlags.Static | BindingFlags.NonPublic)
            .Select(field => field.GetValue(null)).OfType<System.Collections.IDictionary>().Single();
        return registry.Keys.Cast<string>().OrderBy(name => name, StringComparer.Ordinal)
            .Select(name => Json(new { name, type = ((registry[name] as ConverterInfo)?.Type ?? (Type)registry[name]).FullName }));
    }
}
