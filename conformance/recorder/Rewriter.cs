using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace Recorder;

/// <summary>
/// Marks a stand-in for log4net's calls to "Type::Method" (the type's short name), or to a native function by its bare name.
/// An instance method's stand-in takes the instance first, and <c>object</c> stands for any reference type.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
sealed class ReplacesAttribute(string member) : Attribute
{
    public string Member => member;
}

/// <summary>Rewrites log4net.dll so that its calls to the outside world reach the stand-ins.</summary>
static class Rewriter
{
    public const string ResetMethod = "ResetStatics";

    /// <summary>The types whose static fields hold the state of one process, in the order of their initialization.</summary>
    public static readonly string[] StatefulTypes =
    [
        "log4net.Util.SystemInfo", "log4net.Util.LogLog", "log4net.GlobalContext", "log4net.Core.LoggingEvent",
        "log4net.DateFormatter.AbsoluteTimeDateFormatter", "log4net.Util.PatternStringConverters.AppSettingPatternConverter",
    ];

    static readonly Regex ReachesOutside = new(
        @"^(File|Directory|FileStream|Socket\w*(?<!Client|Handler|Exception)|UdpClient|NetworkStream|Dns|EventLog|Activator)::"
        + @"|^(FileInfo|Mutex)::\.ctor|^SmtpClient::Send|^DateTime::get_(Utc)?Now|^StreamWriter::\.ctor\(String");

    public static void Rewrite(string library)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(Path.GetDirectoryName(library));
        resolver.AddSearchDirectory(RuntimeEnvironment.GetRuntimeDirectory());
        var options = new ReaderParameters { AssemblyResolver = resolver, InMemory = true };
        var module = ModuleDefinition.ReadModule(library, options);
        var ownMethods = ModuleDefinition.ReadModule(typeof(Rewriter).Assembly.Location, options).Types.SelectMany(type => type.Methods).ToList();
        var standIns = ownMethods
            .SelectMany(method => method.CustomAttributes.Where(mark => mark.AttributeType.Name == nameof(ReplacesAttribute))
                .Select(mark => (Member: (string)mark.ConstructorArguments[0].Value, Method: method)))
            .ToLookup(entry => entry.Member, entry => entry.Method);
        var enter = module.ImportReference(ownMethods.Single(method => method.Name == "EnterAppender"));

        foreach (var method in module.GetTypes().SelectMany(type => type.Methods))
        {
            if (method.IsPInvokeImpl) ReplaceNative(method, standIns[method.Name].SingleOrDefault());
            else if (method.Name == "Finalize") Empty(method); // the garbage collector must not write into a later case
            else if (method.HasBody) RedirectCalls(method, standIns, enter);
        }
        foreach (var type in StatefulTypes.Select(module.GetType).Where(type => type != null)) AddReset(type);
        module.Write(library);
    }

    static void RedirectCalls(MethodDefinition method, ILookup<string, MethodDefinition> standIns, MethodReference enter)
    {
        var body = method.Body;
        var il = body.GetILProcessor();
        body.SimplifyMacros();
        foreach (var instruction in body.Instructions.ToList())
        {
            if (instruction.Operand is not MethodReference callee) continue;
            var member = $"{callee.DeclaringType.Name}::{callee.Name}";
            var parameters = callee.Parameters.Select(parameter => parameter.ParameterType.Name).ToList();
            var signature = $"{member}({string.Join(",", parameters)})";
            if (callee.HasThis && instruction.OpCode != OpCodes.Newobj) parameters.Insert(0, callee.DeclaringType.Name);
            var standIn = standIns[member].FirstOrDefault(candidate => Accepts(candidate, parameters));
            if (standIn == null)
            {
                if (ReachesOutside.IsMatch(signature)) throw new InvalidOperationException($"No stand-in for {signature} in {method.FullName}");
                continue;
            }
            var target = method.Module.ImportReference(standIn);
            if (instruction.OpCode == OpCodes.Ldvirtftn)
            {
                (instruction.OpCode, instruction.Operand) = (OpCodes.Pop, null);
                il.InsertAfter(instruction, il.Create(OpCodes.Ldftn, target));
            }
            else (instruction.OpCode, instruction.Operand) = (instruction.OpCode == OpCodes.Ldftn ? OpCodes.Ldftn : OpCodes.Call, target);
        }
        if (method.HasThis && method.DeclaringType.Name.EndsWith("Appender") && method.Name is "ActivateOptions" or "Append" or "SendBuffer")
        {
            body.Instructions.Insert(0, il.Create(OpCodes.Ldarg_0));
            body.Instructions.Insert(1, il.Create(OpCodes.Call, enter));
        }
    }

    static bool Accepts(MethodDefinition standIn, List<string> parameters) =>
        standIn.Parameters.Count == parameters.Count
        && standIn.Parameters.All(own => own.ParameterType.Name == "Object" || own.ParameterType.Name == parameters[own.Index]);

    /// <summary>The stand-in gets the arguments in an array. Without one, the function does nothing and returns zero.</summary>
    static void ReplaceNative(MethodDefinition method, MethodDefinition standIn)
    {
        method.PInvokeInfo = null;
        method.IsPInvokeImpl = method.IsPreserveSig = false;
        method.Body = new MethodBody(method) { InitLocals = true };
        var il = method.Body.GetILProcessor();
        var returns = method.ReturnType.MetadataType != MetadataType.Void;
        if (standIn != null)
        {
            il.Emit(OpCodes.Ldc_I4, method.Parameters.Count);
            il.Emit(OpCodes.Newarr, method.Module.TypeSystem.Object);
            foreach (var parameter in method.Parameters.Where(parameter => !parameter.ParameterType.IsByReference))
            {
                il.Emit(OpCodes.Dup);
                il.Emit(OpCodes.Ldc_I4, parameter.Index);
                il.Emit(OpCodes.Ldarg, parameter);
                il.Emit(OpCodes.Box, parameter.ParameterType);
                il.Emit(OpCodes.Stelem_Ref);
            }
            il.Emit(OpCodes.Call, method.Module.ImportReference(standIn));
        }
        if (returns && (standIn == null || standIn.ReturnType.MetadataType == MetadataType.Void))
        {
            method.Body.Variables.Add(new VariableDefinition(method.ReturnType));
            il.Emit(OpCodes.Ldloc_0);
        }
        il.Emit(OpCodes.Ret);
    }

    static void Empty(MethodDefinition method)
    {
        method.Body = new MethodBody(method);
        method.Body.GetILProcessor().Emit(OpCodes.Ret);
    }

    /// <summary>Turns the static constructor into a method that clears the static fields first and can run again.</summary>
    static void AddReset(TypeDefinition type)
    {
        var reset = type.GetStaticConstructor();
        var nothing = type.Module.TypeSystem.Void;
        if (reset == null) type.Methods.Add(reset = new MethodDefinition(ResetMethod, 0, nothing));
        var constructorAttributes = reset.Attributes;
        (reset.Name, reset.Attributes) = (ResetMethod, MethodAttributes.Public | MethodAttributes.Static);
        reset.HasThis = false;
        if (reset.Body.Instructions.Count == 0) Empty(reset);
        foreach (var field in type.Fields.Where(field => field.IsStatic && !field.IsLiteral))
        {
            field.IsInitOnly = false;
            var fieldType = field.FieldType is RequiredModifierType modified ? modified.ElementType : field.FieldType;
            reset.Body.Instructions.Insert(0, Instruction.Create(OpCodes.Ldsflda, field));
            reset.Body.Instructions.Insert(1, Instruction.Create(OpCodes.Initobj, fieldType));
        }
        if (constructorAttributes == 0) return;
        var constructor = new MethodDefinition(".cctor", constructorAttributes, nothing);
        constructor.Body.GetILProcessor().Emit(OpCodes.Call, reset);
        constructor.Body.GetILProcessor().Emit(OpCodes.Ret);
        type.Methods.Add(constructor);
    }
}
