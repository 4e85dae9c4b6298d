using System.Reflection;

namespace Moe.Runtime.Interop;

/// <summary>
/// One way to call a method or a constructor. One with <c>params</c> has two: with an array, and with its items.
/// </summary>
internal sealed class Overload
{
    private readonly ParameterInfo[] parameters;
    private readonly int required;
    private Converter[]? converters;
    private MethodInvoker? methodInvoker;
    private ConstructorInvoker? constructorInvoker;

    private Overload(MethodBase method, bool gathersRest)
    {
        (Method, GathersRest) = (method, gathersRest);
        parameters = method.GetParameters();
        required = Array.FindLastIndex(parameters[..FixedCount], parameter => !parameter.IsOptional) + 1;
    }

    public MethodBase Method { get; }

    /// <summary>Whether the arguments from the last parameter on are gathered into its array.</summary>
    public bool GathersRest { get; }

    public int ParameterCount => parameters.Length;

    private int FixedCount => parameters.Length - (GathersRest ? 1 : 0);

    private Converter[] Converters => converters ??= Array.ConvertAll(parameters, parameter =>
        Converter.For(parameter.Position < FixedCount ? TypeOf(parameter) : parameter.ParameterType.GetElementType()!));

    /// <summary>None for a generic method, or for one that takes or gives what Moe has no value for.</summary>
    public static IEnumerable<Overload> Of(MethodBase method) =>
        !IsCallable(method) ? []
        : method.GetParameters() is [.., var last] && last.IsDefined(typeof(ParamArrayAttribute))
            ? [new Overload(method, false), new Overload(method, true)]
            : [new Overload(method, false)];

    public bool Accepts(int count) => count >= required && (GathersRest || count <= parameters.Length);

    public Converter ConverterAt(int position) => Converters[Math.Min(position, parameters.Length - 1)];

    public long Rank(ReadOnlySpan<Value> arguments)
    {
        long total = 0;
        for (int i = 0; i < arguments.Length; i++)
            total += ConverterAt(i).Rank(arguments[i]) is < Fit.None and int rank ? rank : int.MaxValue;

        return total;
    }

    /// <summary>Calls with arguments that all have a rank.</summary>
    public Value Invoke(object? receiver, ReadOnlySpan<Value> arguments, string who, string site)
    {
        object?[] converted = new object?[parameters.Length];
        int given = Math.Min(FixedCount, arguments.Length);
        for (int i = 0; i < FixedCount; i++)
            converted[i] = i < given ? Converters[i].Convert(arguments[i], who, site) : DefaultOf(parameters[i]);

        if (GathersRest)
            converted[^1] = SequenceConverter.ConvertAll(Converters[^1], arguments[given..], who, site);

        return DotnetObject.ToMoe(Method is ConstructorInfo constructor
            ? (constructorInvoker ??= ConstructorInvoker.Create(constructor)).Invoke(converted.AsSpan())
            : (methodInvoker ??= MethodInvoker.Create(Method)).Invoke(receiver, converted.AsSpan()));
    }

    public override string ToString() => $"({string.Join(", ", parameters.Select(each => DotnetObject.NameOf(TypeOf(each))))})";

    private static bool IsCallable(MethodBase method)
    {
        try
        {
            Type result = (method as MethodInfo)?.ReturnType ?? method.DeclaringType!;
            return !method.ContainsGenericParameters
                && !(method.IsStatic && method.IsAbstract)
                && Converter.Supports(result.IsByRef ? result.GetElementType()! : result)
                && Array.TrueForAll(method.GetParameters(), parameter => Converter.Supports(TypeOf(parameter)));
        }
        catch (Exception exception) when (DotnetType.IsLoadFailure(exception))
        {
            // It mentions a library that was not given.
            return false;
        }
    }

    // An "in" parameter is passed like any other. One that is "ref" or "out" keeps a type that is not supported.
    private static Type TypeOf(ParameterInfo parameter) =>
        parameter is { IsIn: true, IsOut: false, ParameterType.IsByRef: true }
            ? parameter.ParameterType.GetElementType()!
            : parameter.ParameterType;

    // The default of a nullable enum is stored as a number.
    private static object? DefaultOf(ParameterInfo parameter) =>
        !parameter.HasDefaultValue || parameter.DefaultValue is not { } value ? null
        : Nullable.GetUnderlyingType(parameter.ParameterType) is { IsEnum: true } type ? Enum.ToObject(type, value)
        : value;
}
