using System.Runtime.CompilerServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>Primitives in the forms that suit compiled code: for just two arguments, or with another case inlined.</summary>
internal static class Shortcuts
{
    /// <summary>The caller has checked that it is a Float, or an Int that fits 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AsFloat(Value number) => number.IsSmallInt ? number.Bits : number.AsFloat;

    public static Value Min(Value a, Value b, string site) => Numbers.Min([a, b], site);

    public static Value Max(Value a, Value b, string site) => Numbers.Max([a, b], site);

    public static Value Append(Value a, Value b, string site) => Lists.Append([a, b], site);

    public static Value Splice(Value a, Value b, string site) => Lists.Splice([a, b], site);

    public static Value AppendStrings(Value a, Value b, string site) => Strings.Append([a, b], site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(Value a, Value b) =>
        a.Reference is Symbol ? a.Reference == b.Reference : AreStrings(a, b) ? AreSameText(a, b) : Comparison.Equal(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same(Value a, Value b, string site) =>
        AreSymbols(a, b) ? a.Reference == b.Reference : AreStrings(a, b) ? AreSameText(a, b) : Comparison.Same(a, b, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Differ(Value a, Value b, string site) =>
        AreSymbols(a, b) ? a.Reference != b.Reference : AreStrings(a, b) ? !AreSameText(a, b) : Comparison.Differ(a, b, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSymbols(Value a, Value b) => a.Reference is Symbol && b.Reference is Symbol;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreStrings(Value a, Value b) => a.Reference is string && b.Reference is string;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSameText(Value a, Value b) => Unsafe.As<string>(a.Reference) == Unsafe.As<string>(b.Reference);
}
