namespace Moe.Runtime.CompilerServices;

/// <summary>A fixed set of mutable fields. All the records from one expression share their array of names.</summary>
public sealed class Record(Symbol[] names, Value[] values)
{
    public readonly Symbol[] Names = names;
    public readonly Value[] Values = values;
}
