using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Moe.Runtime.CompilerServices;
using Moe.Syntax;

namespace Moe.Runtime.Quoting;

/// <summary>Makes syntax from a template and the values of its holes. What it inserts is shared, not copied.</summary>
internal sealed class TemplateFiller
{
    private const string Who = "template";

    private readonly Host host = Host.Current;
    private readonly Template template;
    private readonly string site;

    // Under an ellipsis, a repeated hole holds the element for this turn.
    private readonly Value[] holes;

    // The terms and groups of every unfinished level, innermost last.
    private readonly List<Term> terms = [];
    private readonly List<Group> groups = [];

    private TemplateFiller(Template template, Value[] holes, string site) =>
        (this.template, this.holes, this.site) = (template, holes, site);

    public static SyntaxNode Fill(Template template, ReadOnlySpan<Value> values, string site) =>
        SyntaxNode.Of(new TemplateFiller(template, values.ToArray(), site).FillGroups(template.Groups));

    private ImmutableArray<T> TakeFrom<T>(List<T> stack, int start)
    {
        host.Charge(4 + stack.Count - start);
        ImmutableArray<T> taken = [.. CollectionsMarshal.AsSpan(stack)[start..]];
        stack.RemoveRange(start, taken.Length);
        return taken;
    }

    private ImmutableArray<Group> FillGroups(ImmutableArray<TemplatePart> parts)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        int start = groups.Count;
        foreach (TemplatePart part in parts)
            Add(part, amongGroups: true);

        return TakeFrom(groups, start);
    }

    private void Add(TemplatePart part, bool amongGroups)
    {
        switch (part)
        {
            case FixedPart fixedPart:
                terms.Add(fixedPart.Term);
                break;
            case HolePart hole:
                Splice(holes[hole.Hole], amongGroups);
                break;
            case GroupPart group:
                AddGroup(group);
                break;
            case CompoundPart compound:
                AddCompound(compound);
                break;
            case RepeatPart repeat:
                Repeat(repeat, amongGroups);
                break;
        }
    }

    private void Splice(Value value, bool amongGroups)
    {
        if (value.Reference is not SyntaxNode syntax)
            throw Errors.Wrong(Who, "not a syntax object", value, site);

        if (amongGroups && syntax is Group group)
        {
            groups.Add(group);
        }
        else if (amongGroups)
        {
            ImmutableArray<Group> spliced = syntax.AsGroups();
            host.Charge(spliced.Length);
            groups.AddRange(spliced.AsSpan());
        }
        else
        {
            SyntaxBuilder.AddTerms(terms, syntax, Who, site);
        }
    }

    private void AddGroup(GroupPart group)
    {
        int start = terms.Count;
        foreach (TemplatePart part in group.Terms)
            Add(part, amongGroups: false);

        if (terms.Count > start)
            groups.Add(SyntaxBuilder.MakeGroup(TakeFrom(terms, start), Who, site));
    }

    private void AddCompound(CompoundPart part)
    {
        ImmutableArray<Group> inside = FillGroups(part.Groups);

        // An alternative that came out empty is dropped, as an empty group is.
        if (part.Kind == CompoundKind.Alts)
            inside = inside.RemoveAll(static alternative => alternative.Size == 1);
        if (part.Kind != CompoundKind.Alts || !inside.IsEmpty)
            terms.Add(SyntaxBuilder.MakeCompound(part.Kind, inside, part.Span, part.Scopes, Who, site));
    }

    private void Repeat(RepeatPart repeat, bool amongGroups)
    {
        List<Walk> walks = StartWalks(repeat);
        while (walks[0].Rest is Cons)
        {
            foreach (Walk walk in walks)
            {
                Cons next = walk.Rest as Cons ?? throw Mismatch(walks[0], walk);
                (holes[walk.Hole], walk.Rest) = (next.Head, next.Tail);
            }

            host.Charge(1);
            Add(repeat.Item, amongGroups);
        }

        foreach (Walk walk in walks)
            holes[walk.Hole] = walk.Rest is Cons ? throw Mismatch(walks[0], walk) : new Value(walk.Whole);
    }

    private List<Walk> StartWalks(RepeatPart repeat)
    {
        List<Walk> walks = [];
        foreach (int hole in repeat.Holes)
        {
            if (holes[hole].Reference is MoeList list)
                walks.Add(new Walk(hole, list));
            else if (template.Depths[hole] != Template.Computed)
                throw Errors.Wrong(Who, "not a list", holes[hole], site);
            else if (holes[hole].Reference is not SyntaxNode)
                throw Errors.Wrong(Who, "not a syntax object", holes[hole], site);
        }

        host.Charge(1 + repeat.Holes.Length);
        return walks.Count > 0 ? walks : throw Errors.Raise(Who, "nothing to repeat: no escape before `...` gives a list", site);
    }

    private MoeException Mismatch(Walk one, Walk other)
    {
        string lengths = $"{one.Whole.ToArray().Length} items in one list and {other.Whole.ToArray().Length} in another";
        return Errors.Raise(Who, $"ellipsis length mismatch: {lengths}", site);
    }

    private sealed class Walk(int hole, MoeList whole)
    {
        public int Hole { get; } = hole;

        public MoeList Whole { get; } = whole;

        public MoeList Rest { get; set; } = whole;
    }
}
