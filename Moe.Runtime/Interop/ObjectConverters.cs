using System.Collections;
using System.Reflection;
using Moe.Runtime.CompilerServices;

namespace Moe.Runtime.Interop;

/// <summary>Passes a value as the object that it is, or through an implicit conversion that the type declares.</summary>
internal class ObjectConverter(Type type) : Converter(type)
{
    private (MethodInfo Method, Converter From)[]? implicitConversions;

    public override int Rank(Value value)
    {
        int rank = RankAsItIs(value);
        return rank < Fit.None || FindImplicit(value) is not var (_, from) ? rank : Fit.UserConversion + from.Rank(value);
    }

    public override object? Convert(Value value, string who, string site) =>
        RankAsItIs(value) < Fit.None || FindImplicit(value) is not var (method, from)
            ? DotnetObject.ToObject(value)
            : method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [from.Convert(value, who, site)], null);

    public override string Problem(Value value) =>
        Type == typeof(string) ? "not a string" : Type == typeof(bool) ? "not a boolean" : base.Problem(value);

    private int RankAsItIs(Value value) => DotnetObject.ToObject(value) switch
    {
        // Most overloads that take a null would throw, and these two are the likeliest not to.
        null when Type == typeof(string) => Fit.Object - Fit.Step,
        null => Type.IsValueType ? Fit.None : Type == typeof(object) ? Fit.Object : Fit.Object + Fit.Step,
        Value => Type == typeof(object) ? Fit.Opaque : Fit.None,
        object target when target.GetType() == Type => Fit.Exact,
        object target when !Type.IsInstanceOfType(target) => Fit.None,
        _ when Type == typeof(object) => Fit.Object,

        // An interface that includes more others is the more specific.
        _ when Type.IsInterface => Fit.Interface - Math.Min(Type.GetInterfaces().Length, 9),
        object target => StepsUpFrom(target.GetType()),
    };

    private int StepsUpFrom(Type? derived)
    {
        int steps = 0;
        for (; derived is not null && derived != Type; derived = derived.BaseType)
            steps += Fit.Step;

        return steps;
    }

    // Conversions do not chain, so the source of one must take the value as it is.
    private (MethodInfo Method, Converter From)? FindImplicit(Value value)
    {
        implicitConversions ??=
        [
            .. from method in Type.GetMethods(BindingFlags.Public | BindingFlags.Static)
               where method.Name == "op_Implicit" && method.ReturnType == Type && Type != typeof(string)
               let source = method.GetParameters()[0].ParameterType
               where Supports(source) && !source.IsArray && Nullable.GetUnderlyingType(source) is null
               orderby method.MetadataToken
               select (method, For(source)),
        ];
        (int best, (MethodInfo, Converter)? found) = (Fit.None, null);
        foreach ((MethodInfo method, Converter from) in implicitConversions)
        {
            int rank = from is ObjectConverter plain ? plain.RankAsItIs(value) : from.Rank(value);
            if (rank < best && !Kinds.IsVoid(value))
                (best, found) = (rank, (method, from));
        }

        return found;
    }
}

/// <summary>Copies a list or a Moe array into a .NET array, which also serves as any interface that an array has.</summary>
internal sealed class SequenceConverter(Type type, Converter item) : ObjectConverter(type)
{
    public static Type? ItemTypeOf(Type type)
    {
        Type? item = type.IsSZArray ? type.GetElementType()
            : type.IsInterface && type.GenericTypeArguments is [Type only] ? only
            : type == typeof(Array) || typeof(IEnumerable).IsAssignableFrom(type) ? typeof(object)
            : null;
        return item is not null && Supports(item) && type.IsAssignableFrom(item.MakeArrayType()) ? item : null;
    }

    public override int Rank(Value value)
    {
        if (!IsSequence(value))
            return base.Rank(value);

        int worst = Fit.Exact;
        foreach (Value element in value.ToArray())
            worst = Math.Max(worst, item.Rank(element));

        return worst == Fit.None ? worst : Math.Min((2 * worst) + (Type.IsArray ? 0 : Fit.Step), Fit.WorstSequence);
    }

    public override object? Convert(Value value, string who, string site)
    {
        if (!IsSequence(value))
            return base.Convert(value, who, site);

        return ConvertAll(item, value.ToArray(), who, site);
    }

    public static Array ConvertAll(Converter item, ReadOnlySpan<Value> values, string who, string site)
    {
        var array = Array.CreateInstance(item.Type, values.Length);
        for (int i = 0; i < values.Length; i++)
            array.SetValue(item.Convert(values[i], who, site), i);

        return array;
    }

    public override string Problem(Value value) =>
        IsSequence(value)
            ? "among the items, " + item.Problem(Array.Find(value.ToArray(), element => item.Rank(element) == Fit.None))
            : "not a list";

    private static bool IsSequence(Value value) => Kinds.IsList(value) || Kinds.IsArray(value);
}

/// <summary>Makes a delegate that calls a Moe function.</summary>
internal sealed class DelegateConverter(Type type) : ObjectConverter(type)
{
    private readonly MethodInfo signature = type.GetMethod("Invoke")!;
    private Func<Callback, Delegate>? wrap;

    // Any function can be a delegate that gives nothing, while few give the very type that another delegate wants.
    public override int Rank(Value value) =>
        value.Reference is not MoeFunction function ? base.Rank(value)
        : !function.Accepts(signature.GetParameters().Length) ? Fit.None
        : signature.GetParameters().Length + (signature.ReturnType == typeof(void) ? 0 : Fit.Step);

    public override object? Convert(Value value, string who, string site) =>
        value.Reference is MoeFunction function
            ? (wrap ??= Callback.CompileWrapper(Type))(new Callback(function, signature.ReturnType, who, site))
            : base.Convert(value, who, site);

    public override string Problem(Value value) =>
        Kinds.IsFunction(value)
            ? $"wrong arity: .NET will call it with {signature.GetParameters().Length}"
            : "not a function";
}
