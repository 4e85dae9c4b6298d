namespace Moe.Emit.Prediction;

/// <summary>How emitted code holds a value.</summary>
internal enum Representation
{
    /// <summary>Anything, as a reference and 64 bits.</summary>
    Value,

    /// <summary>An Int, as a <see cref="long"/>.</summary>
    Int,

    /// <summary>A Float, as a <see cref="double"/>.</summary>
    Float,
    Boolean,

    /// <summary>Just the reference, of a value whose bits are zero.</summary>
    Object,

    /// <summary>A reference that is known to be an array.</summary>
    Array,
}
