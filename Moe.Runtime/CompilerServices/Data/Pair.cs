namespace Moe.Runtime.CompilerServices;

/// <summary>Two values, immutable.</summary>
public sealed class Pair(Value first, Value second)
{
    public readonly Value First = first;
    public readonly Value Second = second;
}
