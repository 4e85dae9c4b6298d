namespace Moe.Syntax;

/// <summary>Reads a number in source text, where what follows a numeral can make it a fraction, a float or a mistake.</summary>
internal static class NumberToken
{
    // Converting decimal digits, and reducing a fraction, take more than linear time.
    private const int LongestInteger = 2_000_000;
    private const int LongestFraction = 100_000;

    /// <summary>Reads the number at <paramref name="position"/>, whose numeral has this length, and moves past it.</summary>
    public static object Read(SourceFile file, ref int position, int length)
    {
        ReadOnlySpan<char> text = file.Text.AsSpan(position);
        if (WordEnd(text) is int wordEnd && wordEnd > length)
            throw LexicalErrors.NotANumber(new SourceSpan(file, position, wordEnd));

        bool isInteger = Numeral.IsDecimalInteger(text[..length]);
        int slash = length;
        if (StartsWithLoneDot(text[length..]))
            length = isInteger ? length + 1 : throw LexicalErrors.NotANumber(new SourceSpan(file, position, length + 1));
        else if (isInteger && text[length..] is ['/', .. var rest] && DenominatorLength(rest) is > 0 and int denominator)
            length += 1 + denominator;

        var span = new SourceSpan(file, position, length);
        position += length;
        bool isFraction = text[slash..length] is ['/', ..];
        int longest = isFraction ? LongestFraction : LongestInteger;
        if (isInteger && length > longest)
            throw LexicalErrors.HugeNumber(span, longest);

        return isFraction
            ? Numeral.Divide(Numeral.ValueOf(text[..slash]), Numeral.ValueOf(text[(slash + 1)..length]))
            : Numeral.ValueOf(text[..length]);
    }

    /// <summary>Where the letters and digits that start with the first digit end, counting single dots between them.</summary>
    private static int WordEnd(ReadOnlySpan<char> text)
    {
        int end = text[0] is '+' or '-' ? 1 : 0;
        if (text[end] == '.')
            return 0;

        end += Spelling.AlphanumericLength(text[end..]);
        while (text[end..] is ['.', .. var rest] && Spelling.AlphanumericLength(rest) is > 0 and int more)
            end += 1 + more;

        return end;
    }

    /// <summary>The dot of <c>1.</c> and of <c>1./2</c> is part of the number, and that of <c>1..2</c> is not.</summary>
    private static bool StartsWithLoneDot(ReadOnlySpan<char> text) =>
        text is ['.', ..] && text[..Spelling.OperatorLength(text)] is "." or "./";

    /// <summary>In <c>1/0</c> and <c>1/2.5</c> the slash is an operator.</summary>
    private static int DenominatorLength(ReadOnlySpan<char> text)
    {
        int length = Numeral.DigitsLength(text);
        return text[..length].ContainsAnyExcept('0', '_') && text[length..] is not ['.', ..] ? length : 0;
    }
}
