using System.Text;

namespace Moe.Syntax;

/// <summary>Reads strings and byte strings, whose escapes are Racket's.</summary>
internal static class QuotedText
{
    /// <summary>Reads the string whose <c>"</c> or <c>#"</c> is at <paramref name="position"/>, and moves past it.</summary>
    public static object Read(SourceFile file, ref int position)
    {
        string text = file.Text;
        int start = position;
        bool isBytes = text[start] == '#';
        position += isBytes ? 2 : 1;

        StringBuilder? unescaped = null;
        while (true)
        {
            ReadOnlySpan<char> rest = text.AsSpan(position);
            ReadOnlySpan<char> plain = rest.IndexOfAny("\"\\\n\r") is >= 0 and int stop ? rest[..stop] : rest;
            if (isBytes && plain.IndexOfAnyExceptInRange('\0', '\xFF') is >= 0 and int wide)
                throw LexicalErrors.NotAByte(new SourceSpan(file, position + wide, 1));

            position += plain.Length;
            switch (rest[plain.Length..])
            {
                case ['"', ..]:
                    position++;
                    string value = unescaped?.Append(plain).ToString() ?? plain.ToString();
                    return isBytes ? Encoding.Latin1.GetBytes(value) : value;
                case ['\\', not ('\n' or '\r'), ..]:
                    AppendEscape((unescaped ??= new()).Append(plain), file, ref position, isBytes);
                    break;
                default:
                    throw LexicalErrors.UnclosedString(new SourceSpan(file, start, position - start));
            }
        }
    }

    private static void AppendEscape(StringBuilder value, SourceFile file, ref int position, bool isBytes)
    {
        int start = position;
        string text = file.Text;
        char letter = text[start + 1];
        position += letter is >= '0' and <= '7' ? 1 : 2;
        long code = letter switch
        {
            '"' or '\'' or '\\' => letter,
            'a' => '\a',
            'b' => '\b',
            'e' => '\e',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'v' => '\v',
            >= '0' and <= '7' => ReadCode(text, ref position, radix: 8, mostDigits: 3) is <= 0xFF and long octal ? octal : -1,
            'x' => ReadCode(text, ref position, radix: 16, mostDigits: 2),
            'u' when !isBytes => ReadUtf16(text, ref position),
            'U' when !isBytes => ReadCode(text, ref position, radix: 16, mostDigits: 8),
            _ => throw LexicalErrors.UnknownEscape(new SourceSpan(file, start, char.IsHighSurrogate(letter) ? 3 : 2)),
        };
        if (code > int.MaxValue || !Rune.TryCreate((int)code, out Rune rune))
            throw LexicalErrors.WrongCharacterCode(new SourceSpan(file, start, position - start));

        if (rune.IsBmp)
            value.Append((char)code);
        else
            value.Append(rune.ToString());
    }

    /// <summary>The code after <c>\u</c>, or that of a surrogate pair written as two such escapes.</summary>
    private static long ReadUtf16(string text, ref int position)
    {
        long first = ReadCode(text, ref position, radix: 16, mostDigits: 4);
        if (!char.IsHighSurrogate((char)first) || !text.AsSpan(position).StartsWith(@"\u"))
            return first;

        position += 2;
        long second = ReadCode(text, ref position, radix: 16, mostDigits: 4);
        return char.IsLowSurrogate((char)second) ? char.ConvertToUtf32((char)first, (char)second) : -1;
    }

    /// <summary>The value of the digits that come next, or -1 if there are none.</summary>
    private static long ReadCode(string text, ref int position, int radix, int mostDigits)
    {
        int start = position;
        long code = 0;
        while (position < text.Length && position - start < mostDigits && Numeral.DigitValue(text[position]) < radix)
            code = (code * radix) + Numeral.DigitValue(text[position++]);

        return position == start ? -1 : code;
    }
}
