namespace Moe.Syntax;

/// <summary>Any number of groups with nothing around them: a document, or what a template gives.</summary>
internal sealed class GroupSequence(ImmutableArray<Group> groups)
    : SyntaxNode(groups.IsEmpty ? default : groups[0].Span.Through(groups[^1].Span))
{
    public ImmutableArray<Group> Groups { get; } = groups;

    public override int Size { get; } = TotalSize(groups, own: 0);

    public override ImmutableArray<Group> AsGroups() => Groups;

    public override GroupSequence Apply(ScopeChange change) => new(Group.ApplyToAll(Groups, change));
}
