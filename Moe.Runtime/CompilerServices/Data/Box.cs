namespace Moe.Runtime.CompilerServices;

/// <summary>One mutable place.</summary>
public sealed class Box(Value value)
{
    public Value Value = value;
}
