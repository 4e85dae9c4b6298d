namespace Moe.Syntax;

internal enum NameKind : byte
{
    Identifier,
    Operator,
    Keyword,
}

/// <summary>An identifier, an operator, or a keyword (whose text has no <c>~</c>).</summary>
internal sealed class Name(NameKind kind, string text, SourceSpan span, ScopeSet scopes) : Term(span, scopes)
{
    public NameKind Kind { get; } = kind;

    public string Text { get; } = text;

    public Name WithScopes(ScopeSet scopes) => scopes == Scopes ? this : new Name(Kind, Text, Span, scopes);

    public override Name Apply(ScopeChange change) => WithScopes(change.ApplyTo(Scopes));
}
