using System.Text;
using Moe.Syntax;

namespace Moe.Cli.Printing;

/// <summary>The reader's tree for people: a line for each group and term, indented under what holds it.</summary>
internal static class TreeOutline
{
    // Indenting without end would make the text of a deep tree grow with the square of its depth.
    private const int MaxIndent = 200;

    public static string Print(GroupSequence document)
    {
        var text = new StringBuilder();
        foreach (Group group in document.Groups)
            Append(text, group, 0);

        return text.ToString();
    }

    private static void Append(StringBuilder text, SyntaxNode node, int indent)
    {
        (string label, IEnumerable<SyntaxNode> children) = node switch
        {
            Group group => ("group", group.Terms),
            Compound { Kind: CompoundKind.Alts } alts => ("alts", alts.Alternatives),
            Compound compound => (compound.Kind.ToString(), compound.Groups),
            Name name => (name.Kind.ToString(), []),
            _ => ("literal", Enumerable.Empty<SyntaxNode>()),
        };
        text.Append(' ', Math.Min(indent, MaxIndent)).Append(label.ToLowerInvariant());
        text.Append(node is Name or Literal ? $" {SyntaxPrinter.Print(node)}\n" : "\n");
        foreach (SyntaxNode child in children)
            Append(text, child, indent + 2);
    }
}
