using System.Globalization;
using System.Text;

namespace Moe.Syntax;

/// <summary>How identifiers and operators are spelled. Each length is that of the longest match at the start, or 0.</summary>
internal static class Spelling
{
    /// <summary>Without a bound, each token of <c>:/:/:/…</c> would look at all the rest.</summary>
    private const int MostSlashes = 32;

    public static bool IsIdentifier(string text) => text.Length > 0 && IdentifierLength(text) == text.Length;

    public static bool IsOperator(string text) => text.Length > 0 && OperatorLength(text) == text.Length;

    public static int IdentifierLength(ReadOnlySpan<char> text) =>
        text is ['#', '%', .. var rest] && WordLength(rest) is > 0 and int length ? 2 + length : WordLength(text);

    /// <summary>A word is an identifier without <c>#%</c>, or a keyword without <c>~</c>.</summary>
    public static int WordLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length)
        {
            char next = text[length];
            if (char.IsAsciiLetter(next) || next == '_' || (length > 0 && char.IsAsciiDigit(next)))
                length++;
            else if (char.IsAscii(next) && text[length..] is not [_, '\uFE0F', ..])
                break;
            else if (OtherLetterLength(text[length..], isFirst: length == 0) is > 0 and int letter)
                length += letter;
            else
                break;
        }

        return length;
    }

    public static int OperatorLength(ReadOnlySpan<char> text)
    {
        int length = text is ['#', '\'' or ',' or ':' or ';' or '|', ..] ? 2 : RunLength(text);
        bool takesSlash = length > 0 && text[length..] is ['/', ..] && !StartsComment(text[length..]);
        return takesSlash ? length + 1 : length;
    }

    /// <summary>A run of letters, digits and <c>_</c>. None of them may touch the end of a number or a constant.</summary>
    public static int AlphanumericLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (rune.Value != '_' && !Rune.IsLetter(rune) && !Rune.IsNumber(rune))
                break;

            length += rune.Utf16SequenceLength;
        }

        return length;
    }

    public static bool IsMark(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        && rune.Value is not (0x34F or (>= 0xFE00 and <= 0xFE0F) or >= 0xE0100);

    private static int OtherLetterLength(ReadOnlySpan<char> text, bool isFirst)
    {
        if (Emoji.LengthAt(text) is > 0 and int emoji)
            return emoji;

        Rune.DecodeFromUtf16(text, out Rune rune, out int length);
        return IsAlphabetic(rune) || (!isFirst && (Rune.IsNumber(rune) || IsMark(rune))) ? length : 0;
    }

    private static bool IsAlphabetic(Rune rune) =>
        Rune.IsLetter(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.LetterNumber
        || rune.Value is >= 'Ⓐ' and <= 'ⓩ';

    /// <summary>The run of operator characters, cut back to take no colon from a block and no slash from a comment.</summary>
    private static int RunLength(ReadOnlySpan<char> text)
    {
        int end = 0;
        int slashes = 0;
        while (slashes < MostSlashes && !StartsComment(text[end..]) && OperatorCharacterLength(text[end..]) is > 0 and int next)
        {
            slashes += text[end] == '/' ? 1 : 0;
            end += next;
        }

        ReadOnlySpan<char> run = text[..end];
        ReadOnlySpan<char> kept = run.TrimEnd(":/");
        return kept switch
        {
            ['|' or '~'] => 0,
            ['*'] when text is ['*', '/', ..] => 0,
            [_, ..] => kept.Length,
            _ when run is [':', ':', ..] => run.Length - run.TrimStart(':').Length,
            _ => run is ['/', ..] ? 1 : 0,
        };
    }

    private static int OperatorCharacterLength(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return 0;
        if (char.IsAscii(text[0]))
            return IsOperatorCharacter(text[0]) ? 1 : 0;

        Rune.DecodeFromUtf16(text, out Rune rune, out int length);
        bool isSymbol = (Rune.IsSymbol(rune) || Rune.IsPunctuation(rune)) && rune.Value is not ('«' or '»');
        return isSymbol && Emoji.LengthAt(text) == 0 ? length : 0;
    }

    private static bool IsOperatorCharacter(char ascii) =>
        ascii is '!' or '$' or '%' or '&' or '*' or '+' or '-' or '.' or '/' or ':' or '<' or '=' or '>' or '?' or '^' or '`'
            or '|' or '~';

    private static bool StartsComment(ReadOnlySpan<char> text) => text is ['/', '/' or '*', ..];
}
