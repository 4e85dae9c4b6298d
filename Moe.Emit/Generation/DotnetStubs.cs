using System.Reflection;
using Moe.Emit.Metadata;
using Moe.Runtime;
using Moe.Runtime.CompilerServices;
using static System.Reflection.Metadata.ILOpCode;

namespace Moe.Emit.Generation;

/// <summary>
/// A small method around each .NET method that is called directly. It has the shape of a primitive: it converts the arguments and
/// the result, and turns an exception into a Moe error.
/// </summary>
internal sealed class DotnetStubs(ProgramWriter program)
{
    private readonly Dictionary<(MethodInfo, string), MethodWriter> stubs = [];

    public MethodWriter Of(MethodInfo target, string who)
    {
        if (!stubs.TryGetValue((target, who), out MethodWriter? stub))
            stubs.Add((target, who), stub = Write(target, who));

        return stub;
    }

    private MethodWriter Write(MethodInfo target, string who)
    {
        ParameterInfo[] parameters = target.GetParameters();
        MethodWriter stub = program.AddFunction(
            "$" + who,
            target.ReturnType == typeof(bool) ? typeof(bool) : typeof(Value),
            [.. parameters.Select(parameter => new Parameter(typeof(Value), parameter.Name)), new(typeof(string), "site")]);
        CodeWriter code = stub.Code;
        Slot result = code.AddLocal(stub.Result);
        (CodeLabel start, CodeLabel handler, CodeLabel end) = (new(), new(), new());
        code.CatchAll = new CatchRegion(start, handler, end);

        LoadBlame().Call(typeof(Dotnet), nameof(Dotnet.Enter)).Mark(start);
        foreach (ParameterInfo parameter in parameters)
            LoadArgument(parameter.Position, parameter.ParameterType);

        ConvertResult(code.Op(Call, target), target.ReturnType).Store(result).Branch(Leave, end).Mark(handler);
        LoadBlame().Call(typeof(Dotnet), nameof(Dotnet.Failure)).Op(Throw);
        code.Mark(end).Load(result).Op(Ret);
        return stub;

        CodeWriter LoadBlame()
        {
            program.Constants.LoadString(code, who);
            return code.Argument(parameters.Length);
        }

        void LoadArgument(int position, Type type)
        {
            code.Argument(position);
            if (UnboxedConversionTo(type) is { } conversion)
            {
                LoadBlame().Call(typeof(DotnetValues), conversion);
                return;
            }

            code.Op(Ldtoken, type);
            LoadBlame().Call(typeof(DotnetValues), nameof(DotnetValues.ToObject)).Op(Unbox_any, type);
        }
    }

    private static string? UnboxedConversionTo(Type type) =>
        type == typeof(double) ? nameof(DotnetValues.ToDouble)
        : type == typeof(long) ? nameof(DotnetValues.ToInt64)
        : type == typeof(int) ? nameof(DotnetValues.ToInt32)
        : type == typeof(string) ? nameof(DotnetValues.ToText)
        : null;

    private static CodeWriter ConvertResult(CodeWriter code, Type type)
    {
        if (type == typeof(bool))
            return code;
        if (type == typeof(double))
            return code.Call(typeof(DotnetValues), nameof(DotnetValues.FromDouble));
        if (type == typeof(long) || type == typeof(int))
            return code.Op(Conv_i8).Call(typeof(DotnetValues), nameof(DotnetValues.FromInt64));

        if (type == typeof(void))
            code.Op(Ldnull);
        else if (type.IsValueType)
            code.Op(System.Reflection.Metadata.ILOpCode.Box, type);

        return code.Call(typeof(DotnetValues), nameof(DotnetValues.FromObject));
    }
}
