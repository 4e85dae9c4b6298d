using System.Runtime.CompilerServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>Short cuts for compiled arithmetic.</summary>
internal static class SmallNumbers
{
    /// <summary>The caller has checked that it is a Float, or an Int that fits 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AsFloat(Value number) => number.IsSmallInt ? number.Bits : number.AsFloat;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Min(Value a, Value b, string site) => a.IsSmallInt && b.IsSmallInt ? Math.Min(a.Bits, b.Bits) : MinOfAny(a, b, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Max(Value a, Value b, string site) => a.IsSmallInt && b.IsSmallInt ? Math.Max(a.Bits, b.Bits) : MaxOfAny(a, b, site);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value MinOfAny(Value a, Value b, string site) => Numbers.Min([a, b], site);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value MaxOfAny(Value a, Value b, string site) => Numbers.Max([a, b], site);
}
