namespace Moe.Syntax;

/// <summary>One item of a group. Every term has scopes, since any term can be the model of <c>replace_scopes</c>.</summary>
internal abstract class Term(SourceSpan span, ScopeSet scopes) : SyntaxNode(span)
{
    public ScopeSet Scopes { get; } = scopes;

    public override int Size => 1;

    public sealed override ImmutableArray<Group> AsGroups() => [new Group([this])];

    public abstract override Term Apply(ScopeChange change);
}
