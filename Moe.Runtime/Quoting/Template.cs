using Moe.Syntax;

namespace Moe.Runtime.Quoting;

/// <summary>Groups with holes in them. It is filled from one value for each hole, in source order.</summary>
/// <param name="groups">The parts that give the groups.</param>
/// <param name="depths">
/// For each hole, the ellipses that its pattern variable was bound under, or <see cref="Computed"/>.
/// </param>
internal sealed class Template(ImmutableArray<TemplatePart> groups, ImmutableArray<int> depths) : Quotation
{
    /// <summary>The depth of a hole that repeats if its value turns out to be a list.</summary>
    public const int Computed = -1;

    public ImmutableArray<TemplatePart> Groups { get; } = groups;

    public ImmutableArray<int> Depths { get; } = depths;
}

/// <summary>A part of a template. It gives terms or groups, according to where it stands.</summary>
internal abstract record TemplatePart;

/// <summary>A term with no holes in it.</summary>
internal sealed record FixedPart(Term Term) : TemplatePart;

internal sealed record HolePart(int Hole) : TemplatePart;

internal sealed record GroupPart(ImmutableArray<TemplatePart> Terms) : TemplatePart;

internal sealed record CompoundPart(CompoundKind Kind, ImmutableArray<TemplatePart> Groups, SourceSpan Span, ScopeSet Scopes)
    : TemplatePart;

/// <summary><paramref name="Item"/> once for each element of the lists in <paramref name="Holes"/>.</summary>
internal sealed record RepeatPart(TemplatePart Item, ImmutableArray<int> Holes) : TemplatePart;
