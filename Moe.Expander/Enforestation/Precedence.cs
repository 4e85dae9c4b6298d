namespace Moe.Expander;

internal enum Associativity
{
    Left,
    Right,
    None,
}

/// <summary>How tightly an operator binds, and how it groups with its neighbours on the same level.</summary>
/// <param name="Level">
/// A path that sorts as text: a letter for a built-in level, then <c>0</c> for each step just below and <c>2</c> for each step
/// just above, and last <c>1</c>, which puts a level between those steps. So every gap has room for more.
/// </param>
/// <param name="Associativity">How it groups.</param>
internal sealed record Precedence(string Level, Associativity Associativity = Associativity.Left)
{
    public static Precedence Assignment { get; } = new("a1", Associativity.Right);

    public static Precedence Or { get; } = new("b1");

    public static Precedence And { get; } = new("c1");

    public static Precedence Comparison { get; } = new("d1", Associativity.None);

    public static Precedence Append { get; } = new("e1");

    public static Precedence Sum { get; } = new("f1");

    public static Precedence Product { get; } = new("g1");

    public static Precedence Prefix { get; } = new("h1");

    public static Precedence Postfix { get; } = new("i1");

    public Precedence JustAbove() => new($"{Level[..^1]}21");

    public Precedence JustBelow() => new($"{Level[..^1]}01");

    /// <summary>Positive if this binds tighter than <paramref name="other"/>.</summary>
    public int CompareLevel(Precedence other) => string.CompareOrdinal(Level, other.Level);
}
