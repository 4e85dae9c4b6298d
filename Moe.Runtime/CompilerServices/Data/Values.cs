using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>Makes values out of the runtime's own objects.</summary>
public static class Values
{
    /// <summary>What a variable holds until its definition has run.</summary>
    public static Value Unset => new(Tag.Unset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value FromObject(object data) => new(data);

    /// <summary>An Int, in its small form if it fits 64 bits.</summary>
    public static Value FromInteger(BigInteger integer) => integer.GetBitLength() < 64 ? (long)integer : new Value(integer);
}
