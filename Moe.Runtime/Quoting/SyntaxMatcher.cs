using System.Runtime.CompilerServices;
using Moe.Runtime.CompilerServices;
using Moe.Syntax;

namespace Moe.Runtime.Quoting;

/// <summary>
/// Matches syntax against a pattern and fills the pattern's slots. Stretchy parts are greedy and backtrack, but none is tried
/// twice at one position, so the work is at most the size of the pattern times that of the input.
/// </summary>
/// <param name="slots">Receives the bindings. After a failure it holds nothing of use.</param>
/// <param name="mismatch">If given, learns where the match failed; the shortcuts that would hide that are then off.</param>
internal sealed class SyntaxMatcher(Value[] slots, Mismatch? mismatch = null)
{
    private const int Failed = -1;
    private const int UnitsPerBinding = 4;

    private readonly Host host = Host.Current;
    private int progress;

    public bool Matches(SyntaxPattern pattern, SyntaxNode subject) => MatchGroups(pattern.Groups, subject.AsGroups(), subject);

    public bool MatchesAll(SequencePattern pattern, ImmutableArray<Term> terms) => MatchWhole(pattern, terms, null);

    /// <summary>Matches terms from <paramref name="start"/> up to at most <paramref name="limit"/>.</summary>
    /// <returns>The index after the last term matched, or -1.</returns>
    public int MatchFront(SequencePattern pattern, ImmutableArray<Term> terms, int start, int limit)
    {
        var row = new Row(pattern, ImmutableArray<SyntaxNode>.CastUp(terms), limit, isOpenEnded: true, null);
        return MatchFrom(ref row, 0, start);
    }

    private static bool HasClass(SyntaxNode item, SyntaxClass wanted) => wanted switch
    {
        SyntaxClass.Identifier => item is Name { Kind: NameKind.Identifier },
        SyntaxClass.Operator => item is Name { Kind: NameKind.Operator },
        SyntaxClass.Keyword => item is Name { Kind: NameKind.Keyword },
        SyntaxClass.Int => item is Literal { IsInteger: true },
        SyntaxClass.String => item is Literal { Value: string },
        _ => true,
    };

    private static SyntaxNode Gather(ReadOnlySpan<SyntaxNode> items)
    {
        if (items.Length == 1)
            return items[0];

        return items[0] is Term ? new Group(Narrow<Term>(items)) : new GroupSequence(Narrow<Group>(items));
    }

    private static ImmutableArray<T> Narrow<T>(ReadOnlySpan<SyntaxNode> items)
        where T : SyntaxNode
    {
        ImmutableArray<T>.Builder narrowed = ImmutableArray.CreateBuilder<T>(items.Length);
        foreach (SyntaxNode item in items)
            narrowed.Add((T)item);

        return narrowed.MoveToImmutable();
    }

    private bool MatchGroups(SequencePattern pattern, ImmutableArray<Group> groups, SyntaxNode? parent) =>
        groups.IsEmpty && pattern.Parts is [GroupPattern lone]
            ? MatchWhole(lone.Terms, ImmutableArray<Term>.Empty, parent)
            : MatchWhole(pattern, groups, parent);

    private bool MatchWhole<T>(SequencePattern pattern, ImmutableArray<T> items, SyntaxNode? parent)
        where T : SyntaxNode
    {
        host.Charge(1 + items.Length);
        var row = new Row(pattern, ImmutableArray<SyntaxNode>.CastUp(items), items.Length, isOpenEnded: false, parent);
        return MatchFrom(ref row, 0, 0) != Failed;
    }

    private int MatchFrom(ref Row row, int index, int at)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (; index < row.Pattern.Parts.Length; index++, at++)
        {
            PatternPart part = row.Pattern.Parts[index];
            if (part is RunPattern run)
                return MatchRun(ref row, index, at, run);
            if (part is RepeatPattern repeat)
                return MatchRepeat(ref row, index, at, repeat);
            if (part is CompoundPattern { IsOptional: true } alts && (at == row.Limit || !IsKind(row.Items[at], alts.Kind)))
                return MatchGroups(alts.Groups, [], null) ? MatchFrom(ref row, index + 1, at) : Failed;
            if (at == row.Limit)
                return Fail(in row, at, part);
            if (!MatchItem(part, row.Items[at]))
                return Failed;
        }

        return row.IsOpenEnded || at == row.Limit ? at : Fail(in row, at, null);

        static bool IsKind(SyntaxNode item, CompoundKind kind) => item is Compound compound && compound.Kind == kind;
    }

    private int MatchRun(ref Row row, int index, int start, RunPattern run)
    {
        if (start == row.Limit)
            return Fail(in row, start, run);

        int reached = progress + 1;
        int longest = LongestEnd(in row, index);
        if (row.TriedAt(index) is { } tried)
        {
            // Every end past an earlier start has already failed.
            int end = start + 1;
            for (; end <= longest && !tried[end]; end++)
                tried[end] = true;

            longest = end - 1;
        }

        for (int end = longest; end >= ShortestEnd(in row, index, start + 1); end--)
        {
            progress = reached;
            if (MatchFrom(ref row, index + 1, end) is not Failed and int last)
            {
                if (run.Slot != PatternPart.NoSlot)
                    Bind(run.Slot, run.Class, Gather(row.Items.AsSpan(start, end - start)));

                return last;
            }
        }

        return Failed;
    }

    private int MatchRepeat(ref Row row, int index, int start, RepeatPattern repeat)
    {
        bool[]? tried = row.TriedAt(index);
        if (tried?[start] == true)
            return Failed;

        // The bindings of each turn, one after another. For a bare escape they are just the items.
        List<Value>? turns = repeat.Item is CapturePattern { Class: not SyntaxClass.Expr } ? null : [];
        List<int>? progressAt = mismatch is null ? null : [progress];
        int longest = LongestEnd(in row, index);
        int end = start;
        tried?[start] = true;
        while (end < longest && tried?[end + 1] != true && MatchItem(repeat.Item, row.Items[end]))
        {
            turns?.AddRange(slots.AsSpan(repeat.FirstSlot, repeat.SlotCount));
            progressAt?.Add(progress);
            end++;
            tried?[end] = true;
        }

        for (; end >= ShortestEnd(in row, index, start); end--)
        {
            progress = progressAt?[end - start] ?? 0;
            if (MatchFrom(ref row, index + 1, end) is not Failed and int last)
            {
                BindLists(repeat, turns, row.Items.AsSpan(start, end - start));
                return last;
            }
        }

        return Failed;
    }

    private int LongestEnd(in Row row, int index) => mismatch is null ? row.Limit - row.Pattern.LeastFrom(index + 1) : row.Limit;

    // With only rigid parts left and all of the input to use up, a stretchy part can end in just one place.
    private int ShortestEnd(in Row row, int index, int least) =>
        mismatch is null && !row.IsOpenEnded && index == row.Pattern.LastStretchy
            ? Math.Max(least, LongestEnd(in row, index))
            : least;

    private bool MatchItem(PatternPart part, SyntaxNode item)
    {
        switch (part)
        {
            case GroupPattern group:
                return MatchWhole(group.Terms, ((Group)item).Terms, item);
            case CompoundPattern pattern when item is Compound compound && compound.Kind == pattern.Kind:
                progress++;
                return MatchGroups(pattern.Groups, compound.Groups, compound);
            case CapturePattern capture when HasClass(item, capture.Class):
                if (capture.Slot != PatternPart.NoSlot)
                    Bind(capture.Slot, capture.Class, item);

                break;
            case AtomPattern atom when SyntaxEquality.Equal(atom.Term, item):
            case BoundAsPattern same when item is Name { Kind: not NameKind.Keyword } name
                && host.HaveSameBinding(same.Name, name):
                break;
            default:
                mismatch?.Record(progress, item, isAtEnd: false, part);
                return false;
        }

        progress++;
        return true;
    }

    private void Bind(int slot, SyntaxClass matched, SyntaxNode syntax) =>
        slots[slot] = new Value(matched == SyntaxClass.Expr ? SyntaxBuilder.Parenthesize(syntax.AsGroups()[0]) : syntax);

    private void BindLists(RepeatPattern repeat, List<Value>? turns, ReadOnlySpan<SyntaxNode> items)
    {
        host.Charge(UnitsPerBinding * (long)items.Length * repeat.SlotCount);
        for (int slot = 0; slot < repeat.SlotCount; slot++)
        {
            MoeList list = MoeList.Empty;
            for (int turn = items.Length - 1; turn >= 0; turn--)
                list = new Cons(turns?[(turn * repeat.SlotCount) + slot] ?? new Value(items[turn]), list);

            slots[repeat.FirstSlot + slot] = new Value(list);
        }
    }

    private int Fail(in Row row, int at, PatternPart? expected)
    {
        SyntaxNode? place = at < row.Limit ? row.Items[at] : at > 0 ? row.Items[at - 1] : row.Parent;
        mismatch?.Record(progress, place, isAtEnd: at == row.Limit, expected);
        return Failed;
    }

    /// <summary>One sequence of the pattern, against one of the input.</summary>
    private struct Row(SequencePattern pattern, ImmutableArray<SyntaxNode> items, int limit, bool isOpenEnded, SyntaxNode? parent)
    {
        public readonly SequencePattern Pattern = pattern;
        public readonly ImmutableArray<SyntaxNode> Items = items;
        public readonly int Limit = limit;
        public readonly bool IsOpenEnded = isOpenEnded;
        public readonly SyntaxNode? Parent = parent;

        private bool[]?[]? tried;

        /// <summary>The ends already tried for a stretchy part, or null for the first, which is entered only once.</summary>
        public bool[]? TriedAt(int index) =>
            index == Pattern.FirstStretchy ? null : (tried ??= new bool[Pattern.Parts.Length][])[index] ??= new bool[Limit + 1];
    }
}
