namespace Moe.Expander.Interpreting;

/// <summary>What the interpreter charges its host. A unit stands for at most some 50 ns, or 8 bytes kept.</summary>
internal static class Cost
{
    /// <summary>A primitive that may make one small object. It charges for anything more itself.</summary>
    public const int Primitive = 5;

    public const int Cell = 5;

    /// <summary>Throwing and catching a .NET exception.</summary>
    public const int Exception = 600;

    public const int Handler = 8;

    private const int ExpressionsPerUnit = 12;

    public static int OfCall(int expressionsInBody) => 1 + (expressionsInBody / ExpressionsPerUnit);

    /// <summary>An object with an array of values.</summary>
    public static int OfObject(int values) => 7 + (2 * values);
}
