namespace Moe.Syntax;

/// <summary>The text that both printers write for atoms, and around and between terms.</summary>
internal static class Punctuation
{
    public static string TextOf(Term atom) => atom switch
    {
        Name { Kind: NameKind.Keyword } keyword => "~" + keyword.Text,
        Name name => name.Text,
        _ => LiteralText.Of(((Literal)atom).Value),
    };

    public static (string Opener, string Closer) Around(CompoundKind kind) => kind switch
    {
        CompoundKind.Parens => ("(", ")"),
        CompoundKind.Brackets => ("[", "]"),
        CompoundKind.Braces => ("{", "}"),
        _ => ("'", "'"),
    };

    /// <summary>Whether no space goes between two terms: before a block's colon, and in <c>f(x)</c> or <c>a[i]</c>.</summary>
    public static bool Touches(Term previous, Term next) => (next as Compound)?.Kind switch
    {
        CompoundKind.Block => previous is not Name { Text: [.., ':'] },
        CompoundKind.Parens or CompoundKind.Brackets or CompoundKind.Braces => IsCallee(previous),
        _ => false,
    };

    /// <summary>Whether the term is a word of the language that an operand follows, so that it is no operand itself.</summary>
    public static bool IsFormWord(Term term) => term is Name
    {
        Kind: NameKind.Identifier,
        Text: "fun" or "if" or "match" or "let" or "letrec" or "def" or "when" or "unless" or "while" or "for" or "in" or "with"
            or "mod" or "is_a" or "mutable",
    };

    private static bool IsCallee(Term term) =>
        term is Compound { Kind: CompoundKind.Parens or CompoundKind.Brackets }
        || (term is Name { Kind: NameKind.Identifier } && !IsFormWord(term));
}
