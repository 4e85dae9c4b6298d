using static Moe.Syntax.CompoundKind;
using static Moe.Syntax.NameKind;

namespace Moe.Expander;

internal static class TermExtensions
{
    /// <summary>Whether the term is this identifier or operator. The words inside a form go by spelling.</summary>
    public static bool Spells(this Term term, string word) => term is Name { Kind: not Keyword } name && name.Text == word;

    public static bool IsKeyword(this Term term, string word) => term is Name { Kind: Keyword } name && name.Text == word;

    /// <summary>The syntax in backquotes and cut short, for a message.</summary>
    public static string Quoted(this SyntaxNode syntax) => syntax switch
    {
        Compound { Kind: Block } => "a block",
        Compound { Kind: Alts } => "alternatives",
        Group { Terms: [Compound { Kind: Block }] } => "another alternative",
        _ => $"`{SyntaxPrinter.Print(syntax, maxLength: 50)}`",
    };
}
