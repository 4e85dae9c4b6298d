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

        if (amongGroups)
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
        List<(int Hole, Value Whole, Value[] Items)> lists = [];
        foreach (int hole in repeat.Holes)
        {
            if (holes[hole].Reference is MoeList list)
                lists.Add((hole, holes[hole], list.ToArray()));
            else if (template.Depths[hole] != Template.Computed)
                throw Errors.Wrong(Who, "not a list", holes[hole], site);
            else if (holes[hole].Reference is not SyntaxNode)
                throw Errors.Wrong(Who, "not a syntax object", holes[hole], site);
        }

        if (lists.Count == 0)
            throw new MoeException($"{Who}: nothing to repeat: no escape before this `...` gives a list", site);

        int count = lists[0].Items.Length;
        foreach ((_, _, Value[] items) in lists)
        {
            if (items.Length != count)
            {
                throw new MoeException(
                    $"{Who}: ellipsis length mismatch: {count} items in one list and {items.Length} in another", site);
            }
        }

        host.Charge(1 + count);
        for (int turn = 0; turn < count; turn++)
        {
            foreach ((int hole, _, Value[] items) in lists)
                holes[hole] = items[turn];

            Add(repeat.Item, amongGroups);
        }

        foreach ((int hole, Value whole, _) in lists)
            holes[hole] = whole;
    }
}
