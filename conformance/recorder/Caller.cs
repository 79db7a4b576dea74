using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Newtonsoft.Json.Linq;

namespace Recorder;

/// <summary>The stack that log4net walks for a location: its own boundary, then the scenario's caller, a method without parameters.</summary>
public static class Caller
{
    static readonly StackFrame Boundary = new Frame(() => new Method("Log", typeof(Caller)));
    static readonly StackFrame Application = new Frame(() => new Method(Field("method") ?? "DoIt", new NamedType(Field("class") ?? "Com.Foo.Bar")));
    static readonly StackTrace TwoFrames = new Stack();

    internal static JToken HostLocation, EventLocation;

    static string Field(string name) => (string)(EventLocation?[name] ?? HostLocation?[name]);

    [Replaces("StackTrace::.ctor")] public static StackTrace Capture(bool withFiles) => TwoFrames;

    sealed class Stack : StackTrace
    {
        public override int FrameCount => 2;
        public override StackFrame GetFrame(int index) => index == 0 ? Boundary : Application;
    }

    sealed class Frame(Func<MethodBase> method) : StackFrame
    {
        public override MethodBase GetMethod() => method();
        public override string GetFileName() => Field("file") ?? "/src/Bar.cs";
        public override int GetFileLineNumber() => int.Parse(Field("line") ?? "42", CultureInfo.InvariantCulture);
    }

    sealed class NamedType(string name) : TypeDelegator(typeof(object))
    {
        public override string FullName => name;
        public override string Name => name.Substring(name.LastIndexOfAny(['.', '+']) + 1);
    }

    sealed class Method(string name, Type owner) : MethodBase
    {
        public override string Name => name;
        public override Type DeclaringType => owner;
        public override Type ReflectedType => owner;
        public override MemberTypes MemberType => MemberTypes.Method;
        public override MethodAttributes Attributes => MethodAttributes.Public;
        public override RuntimeMethodHandle MethodHandle => default;
        public override ParameterInfo[] GetParameters() => [];
        public override MethodImplAttributes GetMethodImplementationFlags() => default;
        public override object[] GetCustomAttributes(bool inherit) => [];
        public override object[] GetCustomAttributes(Type type, bool inherit) => [];
        public override bool IsDefined(Type type, bool inherit) => false;
        public override object Invoke(object target, BindingFlags flags, Binder binder, object[] arguments, CultureInfo culture) => throw new NotSupportedException();
    }
}
