using Moe.Runtime.CompilerServices;

namespace Moe.Expander;

/// <summary>A value pattern, with its pattern macros expanded. The expressions in it are still syntax.</summary>
internal abstract record Pattern;

internal sealed record AnyPattern : Pattern;

internal sealed record BindPattern(PatternVariable Variable, Name Name) : Pattern;

internal sealed record LiteralPattern(Constant Constant) : Pattern;

internal sealed record ListPattern(ImmutableArray<Pattern> Front, Stretch? Middle, ImmutableArray<Pattern> Back) : Pattern;

internal sealed record ArrayPattern(ListPattern Items) : Pattern;

internal sealed record VariantPattern(VariantShape Shape, ImmutableArray<Pattern> Fields) : Pattern;

internal sealed record PairPattern(Pattern First, Pattern Second) : Pattern;

internal sealed record BoxPattern(Pattern Content) : Pattern;

internal sealed record FieldsPattern(ImmutableArray<string> Names, ImmutableArray<Pattern> Fields) : Pattern;

internal sealed record AndPattern(Pattern Left, Pattern Right) : Pattern;

internal sealed record OrPattern(Pattern Left, Pattern Right, Term Operator) : Pattern;

internal sealed record NotPattern(Pattern Negated) : Pattern;

internal sealed record SatisfiesPattern(PatternFunction Test) : Pattern;

internal sealed record ViewPattern(PatternFunction Function, Pattern Result) : Pattern;

/// <summary><c>getter(name)</c> or <c>setter(name)</c>.</summary>
internal sealed record PlacePattern(BindPattern Function, bool Writes) : Pattern;

internal sealed record QuotedPattern(ParsedSyntaxPattern Syntax, ImmutableArray<BindPattern> Variables) : Pattern;

/// <summary>An expression inside a pattern, with the context of the pattern macro that gave it, if any.</summary>
internal sealed record PatternFunction(Group Code, Context Context);

/// <summary>The part of a list or array that has any length.</summary>
/// <param name="Pattern">Matches each item, as in <c>p, ...</c>, or else the list of them all, as in <c>&amp; p</c>.</param>
/// <param name="IsRepeated">Which of the two.</param>
/// <param name="Least">The fewest items.</param>
internal sealed record Stretch(Pattern Pattern, bool IsRepeated, long Least = 0);

/// <summary>A variable of a pattern. Both sides of <c>||</c> share one.</summary>
internal sealed class PatternVariable(Name name)
{
    public Name Name { get; } = name;

    /// <summary>If a syntax pattern binds it, the ellipses that it stands under.</summary>
    public int? Ellipses { get; set; }
}

/// <summary>Patterns that bind together, as a function's parameters do, and their variables in source order.</summary>
internal sealed record ClausePatterns(ImmutableArray<Pattern> Patterns, List<PatternVariable> Variables);
