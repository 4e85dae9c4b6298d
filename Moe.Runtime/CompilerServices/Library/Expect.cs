using System.Runtime.CompilerServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>Takes an argument apart, or raises the error for its kind in the name of <c>who</c>.</summary>
internal static class Expect
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string String(Value value, string who, string site) =>
        value.Reference as string ?? throw Errors.Wrong(who, "not a string", value, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Symbol Symbol(Value value, string who, string site) =>
        value.Reference as Symbol ?? throw Errors.Wrong(who, "not a symbol", value, site);

    // Tests for the two sealed classes are cheaper than one for their base.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MoeList List(Value value, string who, string site) =>
        value.Reference is Cons or EmptyList
            ? Unsafe.As<MoeList>(value.Reference)
            : throw Errors.Wrong(who, "not a list", value, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value[] Array(Value value, string who, string site) =>
        Kinds.IsArray(value) ? Unsafe.As<Value[]>(value.Reference)! : throw Errors.Wrong(who, "not an array", value, site);

    /// <summary>An Int from 0 up to, but not including, <paramref name="limit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Index(Value value, int limit, string who, string site) =>
        value.IsSmallInt && (ulong)value.Bits < (uint)limit
            ? (int)value.Bits
            : throw Errors.BadIndex(who, value, limit - 1, site);

    /// <summary>Any number, as the nearest Float.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Float(Value value, string who, string site) =>
        value.IsFloat ? value.AsFloat : value.IsSmallInt ? value.Bits : HugeAsFloat(value, who, site);

    private static double HugeAsFloat(Value value, string who, string site) =>
        Integers.IsInt(value) ? Integers.ToFloat(Integers.Of(value)) : throw Errors.NotANumber(who, value, site);
}
