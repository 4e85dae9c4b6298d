using System.Runtime.CompilerServices;
using Moe.Runtime.CompilerServices;

namespace Moe.Runtime;

/// <summary>Any Moe value. The default is the Int 0.</summary>
public readonly partial struct Value
{
    // Null for an Int that fits 64 bits, so that the commonest test is the cheapest. A Tag for a Float, a Boolean or #void.
    // Otherwise the value itself: a string, a BigInteger outside 64 bits, a SyntaxNode, or one of the runtime's classes.
    internal readonly object? Reference;

    // The Int, the Float's bits, or 1 and 0 for the Booleans.
    internal readonly long Bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Value(object? reference, long bits = 0)
    {
        Reference = reference;
        Bits = bits;
    }

    /// <summary>Moe's <c>#void</c>.</summary>
    public static Value Void => new(Tag.Void);

    internal bool IsSmallInt => Reference is null;

    internal bool IsFloat => Reference == Tag.Float;

    internal bool IsBoolean => Reference == Tag.Boolean;

    /// <summary>An Int.</summary>
    public static implicit operator Value(long value) => new(null, value);

    /// <summary>A Float.</summary>
    public static implicit operator Value(double value) => new(Tag.Float, BitConverter.DoubleToInt64Bits(value));

    /// <summary>A Boolean.</summary>
    public static implicit operator Value(bool value) => new(Tag.Boolean, value ? 1 : 0);

    /// <summary>A string, or <c>#void</c> for null.</summary>
    public static implicit operator Value(string? value) => value is null ? Void : new(value);
}
