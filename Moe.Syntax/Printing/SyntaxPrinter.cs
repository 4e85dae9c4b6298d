using System.Text;

namespace Moe.Syntax;

/// <summary>
/// Prints syntax on one line that reads back equal, with « » only where the line would otherwise read differently.
/// It keeps its own stack, since syntax that macros build may be of any depth.
/// </summary>
internal sealed class SyntaxPrinter
{
    private readonly StringBuilder text = new();
    private readonly Stack<Level> levels = [];

    /// <summary>Quotes that turned out to hold quotes. Their « goes in at the end.</summary>
    private readonly List<int> lateOpeners = [];

    private SyntaxPrinter()
    {
    }

    /// <summary>The text without outer quotes. Past <paramref name="maxLength"/> it is cut off with <c>…</c>.</summary>
    public static string Print(SyntaxNode node, int maxLength = int.MaxValue) =>
        new SyntaxPrinter().Run(node.AsGroups(), maxLength);

    /// <summary>The text in quotes, as a syntax value prints.</summary>
    public static string PrintQuoted(SyntaxNode node, int maxLength = int.MaxValue) =>
        Print(new Compound(CompoundKind.Quotes, node.AsGroups(), default, ScopeSet.Empty), maxLength);

    private string Run(ImmutableArray<Group> groups, int maxLength)
    {
        levels.Push(new Level(groups, "; ", ""));
        while (levels.Count > 0 && text.Length <= maxLength)
            Step(levels.Peek(), maxLength);

        return Excerpt.Shorten(WithLateOpeners(), maxLength);
    }

    private void Step(Level level, int maxLength)
    {
        if (level.GroupIndex == level.Groups.Length)
        {
            text.Append(levels.Pop().Closer);
            return;
        }

        ImmutableArray<Term> terms = level.Groups[level.GroupIndex].TermsIgnoringScopes;
        int index = level.TermIndex++;
        if (index == terms.Length)
        {
            (level.GroupIndex, level.TermIndex) = (level.GroupIndex + 1, 0);
            return;
        }

        if (index > 0)
            text.Append(Punctuation.Touches(terms[index - 1], terms[index]) ? "" : " ");
        else if (level.GroupIndex > 0)
            text.Append(level.Separator);

        if (terms[index] is Compound compound)
            levels.Push(Open(compound, level, endsGroup: index == terms.Length - 1));
        else if (terms[index] is Literal { Value: string value } && value.Length > maxLength)
            text.Append(LiteralText.OfString(value[..(maxLength + 1)]));
        else
            text.Append(Punctuation.TextOf(terms[index]));
    }

    private Level Open(Compound compound, Level outer, bool endsGroup)
    {
        ImmutableArray<Group> groups = compound.GroupsIgnoringScopes;
        if (compound.Kind == CompoundKind.Block)
            return OpenBlock(groups, outer, endsGroup);
        if (compound.Kind == CompoundKind.Alts)
            return new(groups, " ", "") { IsAlternatives = true, IsFollowed = outer.IsGroupFollowed, Quotes = outer.Quotes };

        (string opener, string closer) = Punctuation.Around(compound.Kind);
        text.Append(opener);
        if (compound.Kind != CompoundKind.Quotes)
            return new Level(groups, ", ", closer);

        if (outer.Quotes is { Closer: "'" } enclosing)
        {
            enclosing.Closer = "»'";
            lateOpeners.Add(enclosing.Start);
        }

        var level = new Level(groups, "; ", closer) { Start = text.Length };
        level.Quotes = level;
        return level;
    }

    // A bare block runs on over `;` and takes the `|` that follows, and in an alternative any `|` starts the next one.
    private Level OpenBlock(ImmutableArray<Group> groups, Level outer, bool endsGroup)
    {
        bool isInAlternative = outer.IsAlternatives || outer.IsInAlternative;
        text.Append(outer.IsAlternatives ? '|' : ':');
        if (groups.IsEmpty)
            return new Level(groups, "", "«»");

        if (!endsGroup || outer.IsGroupFollowed || (isInAlternative && groups.Any(static group => group.EndsInAlternatives)))
        {
            text.Append("« ");
            return new Level(groups, "; ", " »");
        }

        text.Append(' ');
        return new Level(groups, "; ", "") { IsInAlternative = isInAlternative, Quotes = outer.Quotes };
    }

    private string WithLateOpeners()
    {
        string plain = text.ToString();
        if (lateOpeners.Count == 0)
            return plain;

        text.Clear();
        lateOpeners.Sort();
        int copied = 0;
        foreach (int position in lateOpeners)
        {
            text.Append(plain, copied, position - copied).Append('«');
            copied = position;
        }

        return text.Append(plain.AsSpan(copied)).ToString();
    }

    /// <summary>A sequence of groups that is being printed, and how far it has come.</summary>
    private sealed class Level(ImmutableArray<Group> groups, string separator, string closer)
    {
        public ImmutableArray<Group> Groups { get; } = groups;

        public string Separator { get; } = separator;

        public string Closer { get; set; } = closer;

        public int Start { get; init; }

        public int GroupIndex { get; set; }

        public int TermIndex { get; set; }

        public bool IsAlternatives { get; init; }

        /// <summary>Whether a <c>|</c> here would end an alternative further out.</summary>
        public bool IsInAlternative { get; init; }

        /// <summary>Whether a <c>;</c> comes after the last group.</summary>
        public bool IsFollowed { get; init; }

        /// <summary>The quotes that a <c>'</c> here would close.</summary>
        public Level? Quotes { get; set; }

        /// <summary>Whether a <c>;</c> comes after the current group.</summary>
        public bool IsGroupFollowed => GroupIndex == Groups.Length - 1 ? IsFollowed : Separator == "; ";
    }
}
