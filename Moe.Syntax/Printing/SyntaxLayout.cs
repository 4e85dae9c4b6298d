using System.Text;

namespace Moe.Syntax;

/// <summary>
/// Prints syntax as tidy, indented code that reads back equal. What is short and plain stays on one line, and the rest is broken
/// from the outside in. Indentation stops at a limit, past which each group is one line, so that the text stays linear.
/// </summary>
internal sealed class SyntaxLayout
{
    private const int Step = 2;
    private const int DeepestIndent = 72;

    /// <summary>Bounds the recursion over what might fit on a line.</summary>
    private const int WidestLine = 300;

    /// <summary>How far into its group an opener may stand and still have its content hang from it.</summary>
    private const int LongestHang = 12;

    /// <summary>Items of a list that are all this small share their lines.</summary>
    private const int SmallItem = 3;

    private readonly StringBuilder text = new();
    private readonly int width;
    private readonly Func<Term, string, string>? decorate;
    private int column;

    /// <summary>Whether the reader is sure to count this line's columns as <see cref="column"/> does.</summary>
    private bool isAsciiLine = true;

    private SyntaxLayout(int width, Func<Term, string, string>? decorate)
    {
        this.width = Math.Min(width, WidestLine);
        this.decorate = decorate;
    }

    /// <summary>The text, without a final line break.</summary>
    /// <param name="node">What to print.</param>
    /// <param name="width">The length that lines keep to where they can.</param>
    /// <param name="decorate">Wraps the text of an atom, bracket, colon or bar in what takes no room, such as a colour.</param>
    public static string Print(SyntaxNode node, int width = 100, Func<Term, string, string>? decorate = null)
    {
        var layout = new SyntaxLayout(width, decorate);
        layout.WriteLines(node.AsGroups(), indent: 0);
        return layout.text.ToString();
    }

    /// <summary>Writes the first group where the text has come to, and each of the others on a line of its own.</summary>
    private void WriteLines(ImmutableArray<Group> groups, int indent, bool isBlock = false, bool followsBar = false)
    {
        for (int i = 0; i < groups.Length; i++)
        {
            if (i > 0)
                StartLine(indent);

            // Where no group may start with a bar, an empty block can go first: the reader drops it.
            if (StartsWithBar(groups[i]) && (isBlock || groups.Length > 1))
            {
                Write(":");
                StartLine(indent);
            }

            WriteGroup(groups[i], indent, followsBar && i == 0);
        }
    }

    private void WriteGroup(Group group, int indent, bool followsBar = false)
    {
        if (indent > DeepestIndent || Fits(group, followsBar))
        {
            WriteOnOneLine(group);
            return;
        }

        ImmutableArray<Term> terms = group.Terms;
        int lineIndent = indent;
        for (int i = 0; i < terms.Length; i++)
        {
            if (terms[i] is Compound { Kind: CompoundKind.Alts } alternatives)
            {
                WriteAlternatives(alternatives, indent, startsGroup: i == 0);
                return;
            }

            if (ShouldBreakBefore(terms, i, indent + (2 * Step)))
                StartLine(lineIndent = indent + (2 * Step));
            else if (i > 0 && !Punctuation.TouchesInCode(terms, i))
                Write(" ");

            if (terms[i] is Compound { Kind: CompoundKind.Block } block)
                WriteBlock(block, indent);
            else if (terms[i] is Compound brackets && !Fits(brackets) && CanBreak(brackets))
                WriteBrackets(brackets, lineIndent);
            else
                WriteOnOneLine(terms[i]);
        }
    }

    /// <summary>A line can be continued before an operator. That helps if the operand after it then fits.</summary>
    private bool ShouldBreakBefore(ImmutableArray<Term> terms, int index, int continuation)
    {
        if (column <= continuation || !Punctuation.IsInfix(terms, index) || terms[index] is Name { Text: "=" or ":=" })
            return false;

        int end = index + 1;
        int size = 1;
        while (end < terms.Length && !Punctuation.IsInfix(terms, end) && !IsBlockOrAlternatives(terms[end]))
            size += Math.Min(terms[end++].Size, width);

        int length = size > width ? size : SyntaxPrinter.PrintAsCode(new Group(terms[index..end]), width, null).Length;
        return column + 1 + length > width && (continuation + length <= width || column > width);
    }

    private void WriteBlock(Compound block, int indent)
    {
        Write(":", block);
        if (block.Groups.IsEmpty)
        {
            Write("«»");
            return;
        }

        StartLine(indent + Step);
        WriteLines(block.Groups, indent + Step, isBlock: true);
    }

    private void WriteAlternatives(Compound alternatives, int indent, bool startsGroup)
    {
        foreach (Compound block in alternatives.Alternatives)
        {
            if (!startsGroup)
                StartLine(indent);

            startsGroup = false;
            Write("|", block);
            if (block.Groups.IsEmpty)
                Write("«»");
            else if (indent + Step > DeepestIndent)
                StartLine(indent + Step);
            else
                Write(" ");

            WriteLines(block.Groups, indent + Step, isBlock: true, followsBar: true);
        }
    }

    private void WriteBrackets(Compound brackets, int indent)
    {
        (string opener, string closer) = Punctuation.Around(brackets.Kind);
        bool isQuotes = brackets.Kind == CompoundKind.Quotes;
        if (isQuotes && HoldsBareQuotes(brackets))
            (opener, closer) = ("'«", "»'");

        Write(opener, brackets);
        bool hangs = (isQuotes || brackets.Groups.Length == 1) && isAsciiLine && column - indent <= LongestHang;
        if (hangs || brackets.Groups.IsEmpty)
        {
            WriteLines(brackets.Groups, column);
        }
        else
        {
            StartLine(indent + Step);
            if (isQuotes)
                WriteLines(brackets.Groups, indent + Step);
            else
                WriteItems(brackets.Groups, indent + Step);

            StartLine(indent);
        }

        Write(closer, brackets);
    }

    private void WriteItems(ImmutableArray<Group> items, int indent)
    {
        bool sharesLines = items.All(static item => item.Size <= SmallItem && !EndsInBlockOrAlternatives(item));
        for (int i = 0; i < items.Length; i++)
        {
            if (i > 0)
            {
                Write(",");
                if (sharesLines && Fits(items[i], reserved: " ,".Length))
                    Write(" ");
                else
                    StartLine(indent);
            }

            WriteGroup(items[i], indent);
        }
    }

    private bool Fits(SyntaxNode node, bool followsBar = false, int reserved = 0)
    {
        int room = width - column - reserved;
        return node.Size <= room && IsPlain(node.AsGroups()[0], followsBar)
            && SyntaxPrinter.PrintAsCode(node, room, null).Length <= room;
    }

    /// <summary>Whether a group reads well on one line: no <c>;</c>, no « », and no block in an alternative.</summary>
    private static bool IsPlain(Group group, bool isInAlternative) => group.TermsIgnoringScopes.All(term => term switch
    {
        Compound { Kind: CompoundKind.Block } block => !group.EndsInAlternatives && IsOnePlainGroup(block, isInAlternative),
        Compound { Kind: CompoundKind.Alts } alternatives => !isInAlternative && alternatives.Alternatives.All(static block =>
            IsOnePlainGroup(block, isInAlternative: true) && !block.Groups.Any(EndsInBlockOrAlternatives)),
        Compound { Kind: CompoundKind.Quotes } quotes => IsOnePlainGroup(quotes, isInAlternative: false),
        Compound brackets => brackets.GroupsIgnoringScopes.All(static item => IsPlain(item, isInAlternative: false)),
        _ => true,
    });

    private static bool IsOnePlainGroup(Compound compound, bool isInAlternative) =>
        compound.GroupsIgnoringScopes is [] || (compound.GroupsIgnoringScopes is [Group only] && IsPlain(only, isInAlternative));

    private static bool EndsInBlockOrAlternatives(Group group) => IsBlockOrAlternatives(group.TermsIgnoringScopes[^1]);

    private static bool IsBlockOrAlternatives(Term term) => term is Compound { Kind: CompoundKind.Block or CompoundKind.Alts };

    /// <summary>A bar stands half a step in, so no other group could line up with a group that starts with one.</summary>
    private static bool CanBreak(Compound brackets) => brackets.Groups.Length < 2 || !brackets.Groups.Any(StartsWithBar);

    private static bool StartsWithBar(Group group) => group.TermsIgnoringScopes is [Compound { Kind: CompoundKind.Alts }];

    /// <summary>Whether other quotes stand in these with no brackets between.</summary>
    private static bool HoldsBareQuotes(Compound quotes)
    {
        Stack<Compound> waiting = new([quotes]);
        while (waiting.TryPop(out Compound? next))
        {
            foreach (Term term in next.GroupsIgnoringScopes.SelectMany(static group => group.TermsIgnoringScopes))
            {
                if (term is Compound { Kind: CompoundKind.Quotes })
                    return true;
                if (IsBlockOrAlternatives(term))
                    waiting.Push((Compound)term);
            }
        }

        return false;
    }

    private void WriteOnOneLine(SyntaxNode node)
    {
        string plain = SyntaxPrinter.PrintAsCode(node, int.MaxValue, null);
        Append(plain, decorate is null ? plain : SyntaxPrinter.PrintAsCode(node, int.MaxValue, decorate));
    }

    private void Write(string plain, Term? owner = null) =>
        Append(plain, owner is null || decorate is null ? plain : decorate(owner, plain));

    private void Append(string plain, string decorated)
    {
        text.Append(decorated);
        column += plain.Length;
        isAsciiLine &= plain is "'«" || Ascii.IsValid(plain);
    }

    private void StartLine(int indent)
    {
        text.Append('\n').Append(' ', indent);
        (column, isAsciiLine) = (indent, true);
    }
}
