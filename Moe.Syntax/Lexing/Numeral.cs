using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace Moe.Syntax;

/// <summary>Integers and floats as they are written: <c>-12</c>, <c>1_000</c>, <c>0xFF</c>, <c>.5</c>, <c>2e10</c>.</summary>
internal static class Numeral
{
    /// <summary>The NaN that <c>#nan</c> is. .NET's own has its sign bit set.</summary>
    public static double NaN => BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0000);

    /// <summary>The length of the numeral that the text starts with, or 0. A dot with nothing after it is left out.</summary>
    public static int Length(ReadOnlySpan<char> text)
    {
        int start = text is ['+' or '-', ..] ? 1 : 0;
        if (RadixOf(text[start..]) is not 10 and int radix && DigitsLength(text[(start + 2)..], radix) is > 0 and int digits)
            return start + 2 + digits;

        int end = start + DigitsLength(text[start..]);
        if (text[end..] is ['.', .. var rest] && (DigitsLength(rest) > 0 || (end > start && ExponentLength(rest) > 0)))
            end += 1 + DigitsLength(rest);

        return end == start ? 0 : end + ExponentLength(text[end..]);
    }

    /// <summary>The length of a run of digits, in which one <c>_</c> may stand between two of them.</summary>
    public static int DigitsLength(ReadOnlySpan<char> text, int radix = 10)
    {
        int length = 0;
        while (length < text.Length && DigitValue(text[length]) < radix)
            length += text[length..] is [_, '_', char next, ..] && DigitValue(next) < radix ? 2 : 1;

        return length;
    }

    /// <summary>The value of a digit in any radix up to 16, or 16 for any other character.</summary>
    public static int DigitValue(char digit) =>
        char.IsAsciiDigit(digit) ? digit - '0' : char.IsAsciiHexDigit(digit) ? (digit | 0x20) - 'a' + 10 : 16;

    public static bool IsDecimalInteger(ReadOnlySpan<char> numeral) =>
        numeral is ['+' or '-', .. var digits] ? DigitsLength(digits) == digits.Length : DigitsLength(numeral) == numeral.Length;

    /// <summary>The value of a whole numeral, as <see cref="Literal"/> holds it.</summary>
    public static object ValueOf(ReadOnlySpan<char> numeral)
    {
        if (numeral.Contains('_'))
            numeral = numeral.ToString().Replace("_", "", StringComparison.Ordinal);

        ReadOnlySpan<char> unsigned = numeral is ['+' or '-', ..] ? numeral[1..] : numeral;
        if (RadixOf(unsigned) is not 10 and int radix)
        {
            BigInteger magnitude = FromBits(unsigned[2..], BitOperations.Log2((uint)radix));
            return Narrow(numeral[0] == '-' ? -magnitude : magnitude);
        }

        if (long.TryParse(numeral, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long small))
            return small;

        return IsDecimalInteger(numeral)
            ? BigInteger.Parse(numeral, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture)
            : (object)double.Parse(numeral, NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    /// <summary>The value of a fraction in lowest terms, which may be an integer. The denominator is positive.</summary>
    public static object Divide(object numerator, object denominator)
    {
        (BigInteger top, BigInteger bottom) = (Widen(numerator), Widen(denominator));
        BigInteger common = BigInteger.GreatestCommonDivisor(top, bottom);
        return common == bottom ? Narrow(top / common) : new Fraction(top / common, bottom / common);
    }

    private static int RadixOf(ReadOnlySpan<char> unsigned) => unsigned switch
    {
        ['0', 'x', ..] => 16,
        ['0', 'o', ..] => 8,
        ['0', 'b', ..] => 2,
        _ => 10,
    };

    private static int ExponentLength(ReadOnlySpan<char> text)
    {
        if (text is not ['e' or 'E', ..])
            return 0;

        int start = text is [_, '+' or '-', ..] ? 2 : 1;
        return DigitsLength(text[start..]) is > 0 and int digits ? start + digits : 0;
    }

    private static BigInteger FromBits(ReadOnlySpan<char> digits, int bitsPerDigit)
    {
        byte[] bytes = new byte[(digits.Length * bitsPerDigit / 8) + 2];
        for (int i = 0; i < digits.Length; i++)
        {
            (int index, int shift) = Math.DivRem(i * bitsPerDigit, 8);
            int bits = DigitValue(digits[^(i + 1)]) << shift;
            bytes[index] |= (byte)bits;
            bytes[index + 1] |= (byte)(bits >> 8);
        }

        return new BigInteger(bytes, isUnsigned: true);
    }

    private static BigInteger Widen(object integer) => integer is long small ? small : (BigInteger)integer;

    [SuppressMessage("Performance", "CA1859", Justification = "The analyzer misses that one branch boxes a long.")]
    private static object Narrow(BigInteger integer) => integer.GetBitLength() < 64 ? (object)(long)integer : integer;
}
