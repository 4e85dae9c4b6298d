using System.Runtime.CompilerServices;

namespace Moe.Syntax;

/// <summary>
/// Builds groups from tokens by recursive descent. A sequence holds groups, a group holds terms, and brackets, blocks and
/// alternatives hold sequences again. Each method stops at the first token that is not its own, and leaves it to its caller.
/// </summary>
internal sealed class GroupParser(TokenStream tokens)
{
    public const int MaxDepth = 12_000;

    private readonly NodeStack<Term> terms = new();
    private readonly NodeStack<Group> groups = new();
    private int depth;

    public GroupSequence ReadDocument()
    {
        tokens.Advance();
        var document = new Sequence(SequenceKind.Plain, default) { AllowsEmptyBlock = true };
        ReadSequence(ref document);
        if (tokens.Kind == TokenKind.Closer)
            throw LayoutErrors.ClosesNothing(tokens.Span);

        tokens.RefuseComment();
        return new GroupSequence(groups.PopFrom(0));
    }

    /// <summary>Pushes the groups of a sequence.</summary>
    private void ReadSequence(ref Sequence sequence)
    {
        if (depth++ > MaxDepth)
            throw LayoutErrors.NestedTooDeeply(sequence.Opener, MaxDepth);

        RuntimeHelpers.EnsureSufficientExecutionStack();
        sequence.MustAlign = tokens.LayoutCounts;
        while (!IsAtEndOf(sequence))
        {
            if (tokens.Kind == TokenKind.Comma)
                SkipComma(ref sequence);
            else if (tokens.Kind == TokenKind.Semicolon)
                SkipSemicolon(ref sequence);
            else
                ReadItem(ref sequence);
        }

        depth--;
    }

    private bool IsAtEndOf(in Sequence sequence)
    {
        if (tokens.Kind == TokenKind.End || sequence.Margin is not Column margin)
            return tokens.Kind is TokenKind.End or TokenKind.Closer;

        return tokens.IsOutside(margin)
            || tokens.Kind is TokenKind.Closer or TokenKind.Comma
            || (tokens.Kind == TokenKind.Bar && sequence.EndingBar.Matches(tokens.Line));
    }

    private void ReadItem(ref Sequence sequence)
    {
        if (tokens.Kind == TokenKind.GroupComment)
        {
            Align(ref sequence);
            tokens.Advance();
        }
        else if (sequence.NeedsComma)
        {
            throw LayoutErrors.MissingComma(tokens.Span, sequence.Opener);
        }
        else if (tokens.Kind == TokenKind.Bar && !sequence.AllowsLeadingBar)
        {
            ReadAlternativeAfterBlock(ref sequence);
        }
        else
        {
            Column indentation = Align(ref sequence);
            (int firstLine, int firstTerm) = (tokens.Line.Number, terms.Count);
            bool isCommentedOut = tokens.TakeComment();
            ReadGroup(new GroupPlace(indentation, sequence.Anchor ?? indentation, sequence.EndingBar), sequence.AllowsEmptyBlock);
            var group = new Group(terms.PopFrom(firstTerm));
            if (!isCommentedOut)
                groups.Push(sequence.Alternatives == 0 ? group : throw LayoutErrors.GroupAfterAlternatives(group.Span));

            sequence.EndingBar = sequence.EndingBar.Across(firstLine, tokens.Line.Previous);
            sequence.NeedsComma = sequence.Kind == SequenceKind.List;
        }

        (sequence.MustAlign, sequence.Anchor) = (tokens.StartsLine, null);
    }

    /// <summary>Checks the column of the current token, and gives that of the sequence.</summary>
    private Column Align(ref Sequence sequence)
    {
        if (sequence.Indentation is not Column indentation)
            return (sequence.Indentation = tokens.Column).Value;
        if (sequence.MustAlign && tokens.CompareTo(indentation) != ColumnOrder.Same)
            throw LayoutErrors.Misaligned(tokens.Span, sequence);

        return indentation;
    }

    private void SkipComma(ref Sequence sequence)
    {
        if (!sequence.NeedsComma)
            throw LayoutErrors.MisplacedComma(tokens.Span, sequence.Kind);

        // A comma at the start of a line counts as indentation.
        int lineBefore = tokens.Line.Previous;
        tokens.Advance();
        sequence.MustAlign = tokens.LayoutCounts && tokens.Line.Number > lineBefore;
        sequence.Anchor = sequence.MustAlign ? null : tokens.Column;
        sequence.NeedsComma = false;
    }

    private void SkipSemicolon(ref Sequence sequence)
    {
        Align(ref sequence);
        (SourceSpan semicolon, int line) = (tokens.Span, tokens.Line.Number);
        tokens.Advance();
        sequence.AllowsLeadingBar = false;
        if (tokens.Kind != TokenKind.Guillemet)
        {
            if (sequence.Kind == SequenceKind.List)
                throw LayoutErrors.SemicolonInList(semicolon, sequence.Opener);

            (sequence.MustAlign, sequence.Anchor) = (tokens.StartsLine, tokens.Column);
            return;
        }

        int first = groups.Count;
        tokens.TakeComment();
        ReadGuillemets(SequenceKind.Plain, line, out _);
        if (sequence.Kind == SequenceKind.List && groups.Count != first + 1)
            throw LayoutErrors.SemicolonInList(semicolon, sequence.Opener);
        if (sequence.Alternatives > 0 && groups.Count > first)
            throw LayoutErrors.GroupAfterAlternatives(semicolon);

        (sequence.MustAlign, sequence.Anchor, sequence.AllowsEmptyBlock) = (false, null, false);
        sequence.NeedsComma = sequence.Kind == SequenceKind.List;
    }

    /// <summary>Pushes the terms of a group.</summary>
    private void ReadGroup(GroupPlace place, bool allowsEmptyBlock)
    {
        do
        {
            switch (tokens.Kind)
            {
                case TokenKind.Atom or TokenKind.Operator:
                    terms.Push(tokens.Term);
                    tokens.Advance();
                    allowsEmptyBlock = false;
                    break;
                case TokenKind.Opener:
                    ReadBrackets(ref place);
                    break;
                case TokenKind.Colon:
                    ReadBlock(place, allowsEmptyBlock);
                    return;
                case TokenKind.Guillemet:
                    throw LayoutErrors.MisplacedGuillemet(tokens.Span);
                default:
                    ReadAlternatives(place);
                    return;
            }
        }
        while (Continues(ref place));
    }

    /// <summary>Whether the current token is part of the group. On a new line, only an operator or a bar can be.</summary>
    private bool Continues(ref GroupPlace place)
    {
        if (tokens.Kind is TokenKind.End or TokenKind.Closer)
            return false;
        if (!tokens.StartsLine)
            return tokens.Kind is not (TokenKind.Comma or TokenKind.Semicolon);
        if (tokens.CompareTo(place.Indentation) != ColumnOrder.Right)
            return false;

        if (tokens.Kind == TokenKind.Bar)
        {
            if (tokens.CompareTo(place.Anchor.HalfStepRight) != ColumnOrder.Same)
                throw LayoutErrors.MisalignedBar(tokens.Span);

            place = place with { Operators = null };
            return true;
        }

        if (tokens.Kind != TokenKind.Operator)
            throw LayoutErrors.IndentedTooFar(tokens.Span);
        if (place.Operators is Column operators && tokens.CompareTo(operators) != ColumnOrder.Same)
            throw LayoutErrors.MisalignedOperator(tokens.Span);

        tokens.RefuseComment();
        place = place with { Operators = tokens.Column };
        return true;
    }

    private void ReadBrackets(ref GroupPlace place)
    {
        (CompoundKind kind, char closer) = tokens.FirstCharacter switch
        {
            '(' => (CompoundKind.Parens, ')'),
            '[' => (CompoundKind.Brackets, ']'),
            '{' => (CompoundKind.Braces, '}'),
            _ => (CompoundKind.Quotes, '\''),
        };
        var sequence = new Sequence(kind == CompoundKind.Quotes ? SequenceKind.Quotes : SequenceKind.List, tokens.Span);
        (int firstLine, int first) = (tokens.Line.Number, groups.Count);
        tokens.Advance();

        // The « » of quotes only let other quotes nest: lines and columns still count.
        bool isNesting = kind == CompoundKind.Quotes && tokens.Kind == TokenKind.Guillemet && tokens.PendingComment is null;
        if (isNesting)
            tokens.Advance();

        ReadSequence(ref sequence);
        SourceSpan end = ExpectCloser(isNesting ? '»' : closer, sequence.Opener);
        if (isNesting)
        {
            tokens.Advance();
            if (tokens.Kind != TokenKind.Closer || tokens.FirstCharacter != closer || tokens.PendingComment is not null)
                throw LayoutErrors.QuoteMustFollow(end);
        }

        terms.Push(new Compound(kind, groups.PopFrom(first), sequence.Opener.Through(tokens.Span), ScopeSet.Empty));
        place = place with { EndingBar = place.EndingBar.Across(firstLine, tokens.Line.Number) };
        tokens.Advance();
    }

    private SourceSpan ExpectCloser(char closer, SourceSpan opener)
    {
        if (tokens.Kind == TokenKind.End)
            throw LayoutErrors.NeverClosed(opener, closer);
        if (tokens.FirstCharacter != closer)
            throw LayoutErrors.WrongCloser(tokens.Span, closer, opener);

        tokens.RefuseComment();
        return tokens.Span;
    }

    /// <summary>Pushes a block, and the alternatives that follow it.</summary>
    private void ReadBlock(in GroupPlace place, bool allowsEmptyBlock)
    {
        int first = groups.Count;
        var sequence = new Sequence(SequenceKind.Block, tokens.Span)
        {
            Margin = place.Anchor.HalfStepRight,
            EndingBar = place.EndingBar,
        };
        SourceSpan? closer = ReadBody(ref sequence, allowsEmptyBlock);
        ImmutableArray<Group> alternatives = groups.PopFrom(groups.Count - sequence.Alternatives);
        if (groups.Count > first || alternatives.IsEmpty)
            terms.Push(MakeBlock(sequence.Opener, first, closer));

        PushAlternatives(alternatives);
        if (closer is null)
            return;

        int termCount = terms.Count;
        ReadAfterGuillemets(new GroupPlace(place.Anchor, place.Anchor, place.EndingBar));
        if (terms.Count > termCount && !alternatives.IsEmpty)
            throw LayoutErrors.GroupAfterAlternatives(closer.Value);
    }

    /// <summary>Pushes the groups that follow the current <c>:</c> or <c>|</c>, and gives their » if they have one.</summary>
    private SourceSpan? ReadBody(ref Sequence sequence, bool mayBeEmpty)
    {
        (int line, int first) = (tokens.Line.Number, groups.Count);
        tokens.Advance();
        if (tokens.Kind == TokenKind.Guillemet)
        {
            SourceSpan closer = ReadGuillemets(sequence.Kind, line, out int alternatives);
            sequence.Alternatives = alternatives;
            return closer;
        }

        ReadSequence(ref sequence);
        return groups.Count > first || mayBeEmpty ? null : throw LayoutErrors.EmptyBlock(sequence.Opener);
    }

    /// <summary>Pushes the groups from the current « to its », and gives the span of that.</summary>
    private SourceSpan ReadGuillemets(SequenceKind kind, int line, out int alternatives)
    {
        bool layoutCounted = tokens.LayoutCounts;
        if (layoutCounted && tokens.Line.Number != line)
            throw LayoutErrors.MisplacedGuillemet(tokens.Span);

        var sequence = new Sequence(kind, tokens.Span);
        tokens.LayoutCounts = false;
        tokens.Advance();
        ReadSequence(ref sequence);
        SourceSpan closer = ExpectCloser('»', sequence.Opener);
        tokens.LayoutCounts = layoutCounted;
        tokens.Advance();
        alternatives = sequence.Alternatives;
        return closer;
    }

    private void ReadAfterGuillemets(GroupPlace place)
    {
        if (!Continues(ref place))
            return;
        if (tokens.Kind is not (TokenKind.Bar or TokenKind.GroupComment))
            throw LayoutErrors.TermAfterBlock(tokens.Span);

        ReadAlternatives(place);
    }

    /// <summary>Pushes the alternatives that start at the current bar, unless that bar ends an alternative further out.</summary>
    private void ReadAlternatives(in GroupPlace place)
    {
        if (tokens.Kind == TokenKind.GroupComment)
        {
            tokens.Advance();
            if (tokens.Kind != TokenKind.Bar || tokens.StartsLine)
                throw LayoutErrors.MisplacedGroupComment(tokens.PendingComment!.Value);
        }

        if (place.EndingBar.Matches(tokens.Line))
            return;
        if (place.Operators is Column operators && tokens.CompareTo(operators.HalfStepRight) != ColumnOrder.Same)
            throw LayoutErrors.BarAfterContinuation(tokens.Span);

        RefuseBarLeftOf(place.Indentation);
        (Column column, int first) = (tokens.Column, groups.Count);
        do
        {
            if (tokens.StartsLine && (tokens.CompareTo(column) != ColumnOrder.Same || tokens.Kind != TokenKind.Bar))
                throw tokens.Kind == TokenKind.Bar ? LayoutErrors.MisalignedBar(tokens.Span) : LayoutErrors.Misaligned(tokens.Span);

            RefuseBarLeftOf(column);
            ReadAlternative();
        }
        while (tokens.Kind != TokenKind.End && !tokens.IsOutside(column)
            && tokens.Kind is not (TokenKind.Closer or TokenKind.Comma or TokenKind.Semicolon));

        PushAlternatives(groups.PopFrom(first));
    }

    /// <summary>Reads a bar where a group should start. In a block, it begins the alternatives of the group around it.</summary>
    private void ReadAlternativeAfterBlock(ref Sequence sequence)
    {
        if (sequence.Kind != SequenceKind.Block)
            throw LayoutErrors.MisplacedBar(tokens.Span);
        if (sequence.MustAlign && tokens.CompareTo(sequence.Margin!.Value) != ColumnOrder.Same)
            throw LayoutErrors.MisalignedBar(tokens.Span);
        if (tokens.StartsLine || sequence.Indentation is null)
            sequence.Indentation = tokens.Column;

        int first = groups.Count;
        ReadAlternative();
        sequence.Alternatives += groups.Count - first;
    }

    /// <summary>Pushes one alternative, as a group that holds its block.</summary>
    private void ReadAlternative()
    {
        int first = groups.Count;
        bool isCommentedOut = tokens.TakeComment();
        EndingBar endingBar = tokens.LayoutCounts ? new EndingBar(tokens.Line.Origin) : EndingBar.Any;
        var sequence = new Sequence(SequenceKind.Alternative, tokens.Span)
        {
            Margin = tokens.Column.HalfStepRight,
            EndingBar = endingBar,
        };
        SourceSpan? closer = ReadBody(ref sequence, mayBeEmpty: false);
        Compound block = MakeBlock(sequence.Opener, first, closer);
        if (!isCommentedOut)
            groups.Push(new Group([block]));
        if (closer is not null)
            ReadAfterGuillemets(new GroupPlace(Column.Rightmost, Column.Rightmost, endingBar));
    }

    private void RefuseBarLeftOf(Column column)
    {
        if (tokens.LayoutCounts && tokens.CompareTo(column) == ColumnOrder.Left)
            throw LayoutErrors.BarTooFarLeft(tokens.Span);
    }

    private Compound MakeBlock(SourceSpan opener, int firstGroup, SourceSpan? closer)
    {
        ImmutableArray<Group> body = groups.PopFrom(firstGroup);
        SourceSpan span = opener.Through(closer ?? (body.IsEmpty ? opener : body[^1].Span));
        return new Compound(CompoundKind.Block, body, span, ScopeSet.Empty);
    }

    private void PushAlternatives(ImmutableArray<Group> blocks)
    {
        if (!blocks.IsEmpty)
            terms.Push(new Compound(CompoundKind.Alts, blocks, blocks[0].Span.Through(blocks[^1].Span), ScopeSet.Empty));
    }

    /// <summary>Where a group stands, which decides what can continue it.</summary>
    /// <param name="Indentation">The column of its sequence. A line that is not to the right of it ends the group.</param>
    /// <param name="Anchor">The column that its block is indented from and that its bars line up with.</param>
    /// <param name="EndingBar">The bars that are not its own.</param>
    /// <param name="Operators">The column of the operators that have continued it on new lines.</param>
    private readonly record struct GroupPlace(Column Indentation, Column Anchor, EndingBar EndingBar, Column? Operators = null);
}
