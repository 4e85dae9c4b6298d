namespace Moe.Runtime.CompilerServices;

/// <summary>For compiled calls and functions whose arguments are in an array.</summary>
internal static class Arguments
{
    public static Value Spread(Value list, string site) => new(Control.Spread(list, site));

    /// <summary>The name is a string, or <c>#void</c> for a function that has none.</summary>
    public static Value RequireCount(Value arguments, Value name, Value count, Value hasRest, string site)
    {
        int given = ((Value[])arguments.Reference!).Length;
        return given == count.Bits || (given > count.Bits && hasRest.Bits != 0)
            ? Value.Void
            : throw Errors.WrongArity(name.Reference as string, (int)count.Bits, hasRest.Bits != 0, given, site);
    }

    public static Value Rest(Value arguments, Value start) =>
        new(MoeList.Of(((Value[])arguments.Reference!).AsSpan((int)start.Bits)));

    public static ReadOnlySpan<Value> AsSpan(Value[] arguments) => arguments;
}
