namespace Moe.Expander.Printing;

/// <summary>Syntax that is only to be printed, and so has no position and no scopes.</summary>
internal static class Build
{
    public static Name Identifier(string text) => new(NameKind.Identifier, text, default, ScopeSet.Empty);

    public static Name Operator(string text) => new(NameKind.Operator, text, default, ScopeSet.Empty);

    public static Name Keyword(string text) => new(NameKind.Keyword, text, default, ScopeSet.Empty);

    public static Literal Literal(object? value) => new(value, default, ScopeSet.Empty);

    public static Group Group(params ImmutableArray<Term> terms) => new(terms);

    public static Compound Compound(CompoundKind kind, params IEnumerable<Group> groups) =>
        new(kind, [.. groups], default, ScopeSet.Empty);

    public static Compound Parens(params IEnumerable<Group> groups) => Compound(CompoundKind.Parens, groups);

    public static Compound Block(params IEnumerable<Group> groups) => Compound(CompoundKind.Block, groups);

    public static Compound Quotes(params IEnumerable<Group> groups) => Compound(CompoundKind.Quotes, groups);

    public static Compound Alts(params IEnumerable<Compound> blocks) =>
        Compound(CompoundKind.Alts, blocks.Select(block => Group(block)));
}
