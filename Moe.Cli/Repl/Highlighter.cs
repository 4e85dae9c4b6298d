using Moe.Syntax;
using PrettyPrompt.Highlighting;

namespace Moe.Cli.Repl;

/// <summary>Colours an entry by its spelling alone, so it never waits for a macro.</summary>
internal static class Highlighter
{
    public static List<FormatSpan> Colour(string text)
    {
        List<FormatSpan> spans = [];
        int end = 0;
        foreach (Token token in Token.AllOf(text))
        {
            ColourGap(token.Start);
            if (ColourOf(token) is AnsiColor colour)
                spans.Add(new FormatSpan(token.Start, token.Text.Length, colour));

            end = token.End;
        }

        ColourGap(text.Length);
        return spans;

        // Between tokens stand comments, and after the last perhaps a string that is not closed yet.
        void ColourGap(int next)
        {
            ReadOnlySpan<char> gap = text.AsSpan(end..next).TrimStart();
            if (gap is ['/' or '"', ..])
                spans.Add(new FormatSpan(next - gap.Length, gap.Length, gap[0] == '"' ? AnsiColor.Green : AnsiColor.BrightBlack));
        }
    }

    private static AnsiColor? ColourOf(Token token) => token.Text switch
    {
        "fun" or "def" or "let" or "letrec" or "type" or "if" or "cond" or "match" or "when" or "unless" or "while" or "for"
            or "block" or "begin" or "delay" or "let_cc" or "try" or "check" or "time" or "import" or "export" or "module"
            or "macro" or "def_macro" or "let_macro" or "pattern_macro" or "meta" => AnsiColor.Magenta,
        "'" or "«" or "»" or "%" or "$" or "..." => AnsiColor.Yellow,
        _ when token.Kind != TokenKind.Atom || Spelling.IsIdentifier(token.Text) => null,
        ['"', ..] => AnsiColor.Green,
        ['~', ..] => AnsiColor.Blue,
        _ => AnsiColor.Cyan,
    };
}
