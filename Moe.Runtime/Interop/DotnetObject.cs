using System.Numerics;
using Moe.Runtime.CompilerServices;

namespace Moe.Runtime.Interop;

/// <summary>A .NET object as a Moe value. The wrapper keeps the runtime's own classes out of a program's reach.</summary>
internal sealed class DotnetObject(object target)
{
    public object Target { get; } = target;

    /// <summary>The Moe value for whatever .NET gave.</summary>
    public static Value ToMoe(object? result) => result switch
    {
        null => Value.Void,
        string text => text,
        int number => number,
        long number => number,
        double number => number,
        bool truth => truth,
        char unit => unit.ToString(),
        float number => (double)number,
        byte or sbyte or short or ushort or uint => ((IConvertible)result).ToInt64(null),
        nint number => (long)number,
        Value value => value,
        _ => ToMoeRare(result),
    };

    /// <summary>The object that stands for a value where .NET takes any object. Moe's own data goes as a boxed value.</summary>
    public static object? ToObject(Value value) => value.Reference switch
    {
        null => value.Bits,
        Tag => value.IsFloat ? value.AsFloat : value.IsBoolean ? value.Bits != 0 : null,
        DotnetObject wrapper => wrapper.Target,
        string or BigInteger => value.Reference,
        _ => value,
    };

    /// <summary>The object whose members <c>value.Name</c> means, if it has any.</summary>
    public static object? ReceiverOf(Value value) => (value.Reference as DotnetObject)?.Target ?? value.Reference as string;

    /// <summary>A type's name as Moe shows it: without its namespace or its count of type parameters.</summary>
    public static string NameOf(Type type) => type.IsArray ? NameOf(type.GetElementType()!) + "[]" : type.Name.Split('`')[0];

    public override bool Equals(object? obj) =>
        obj is DotnetObject other && Dotnet.Guard(() => Target.Equals(other.Target), "equal", site: "");

    public override int GetHashCode() => Dotnet.Guard(Target.GetHashCode, "GetHashCode", site: "");

    private static Value ToMoeRare(object result) => result switch
    {
        BigInteger number => Values.FromInteger(number),
        ulong number => Values.FromInteger(number),
        nuint number => Values.FromInteger(number),
        Int128 number => Values.FromInteger(number),
        UInt128 number => Values.FromInteger(number),
        _ => new Value(new DotnetObject(result)),
    };
}
