using System.Runtime.CompilerServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>The library's functions on pairs.</summary>
public static class Pairs
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Make(Value first, Value second) => new(new Pair(first, second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value First(Value pair, string site) => Open(pair, "fst", site).First;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Second(Value pair, string site) => Open(pair, "snd", site).Second;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Pair Open(Value pair, string who, string site) =>
        pair.Reference as Pair ?? throw Errors.Wrong(who, "not a pair", pair, site);
}
