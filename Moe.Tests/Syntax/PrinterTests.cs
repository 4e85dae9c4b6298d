using System.Globalization;
using System.Numerics;
using Moe.Syntax;
using static Moe.Tests.Syntax.Notation;

namespace Moe.Tests.Syntax;

internal sealed class PrinterTests
{
    [TestCase("''")]
    [TestCase("'a: b'")]
    [TestCase("'if x | 1 | 2'")]
    [TestCase("'f(x)[0] + fun (y): r . name'")]
    [TestCase("'[a, b c]; {}'")]
    [TestCase("'(a: b; c, d)'")]
    [TestCase("'a:« b »; c:«»'")]
    [TestCase("'a:« b » | c'")]
    [TestCase("'m |« if a | b | c » | d:« if e | f » |« g »; h'")]
    [TestCase("'| a | b'")]
    [TestCase("'a; :« | b »'")]
    [TestCase("'a :: : b'")]
    [TestCase("'f('a')'")]
    [TestCase("'«a: '«'b'»' 'c'»'")]
    [TestCase("'~k -1 - 1 1/2 #void \"\\n\" #\"\\x00\"'")]
    public void A_line_has_guillemets_only_where_it_needs_them(string text) =>
        SyntaxPrinter.PrintQuoted(new GroupSequence(((Compound)ReadTerm(text)).Groups)).ShouldBe(text);

    [TestCase("f(a, b)", 7, "f(a, b)")]
    [TestCase("f(a, b)", 6, "f(a, b…")]
    [TestCase("\"abcdefghij\"", 4, "\"abc…")]
    [TestCase("a😀", 2, "a…")]
    public void A_long_line_is_cut(string text, int maxLength, string printed) =>
        SyntaxPrinter.Print(Read(text), maxLength).ShouldBe(printed);

    [Test]
    public void What_is_cut_off_is_not_walked() =>
        SyntaxPrinter.PrintQuoted(Grow("a", 100, inner => Wrap(CompoundKind.Parens, GroupOf(inner, inner))), 5)
            .ShouldBe("'((((…");

    [Test]
    public void Deep_syntax_prints_on_a_small_stack()
    {
        Term deep = Grow("a", 100_000, inner => Wrap(CompoundKind.Brackets, GroupOf(inner)));
        OnSmallStack(() => SyntaxPrinter.Print(deep)).ShouldBe(Repeat("[", 100_000) + "a" + Repeat("]", 100_000));
    }

    [TestCase(2.0, "2.0")]
    [TestCase(-0.0, "-0.0")]
    [TestCase(0.1 + 0.2, "0.30000000000000004")]
    [TestCase(0.00001, "0.00001")]
    [TestCase(0.0000012, "0.0000012")]
    [TestCase(1e-7, "1e-7")]
    [TestCase(1234567890123456.8, "1234567890123456.8")]
    [TestCase(1e20, "100000000000000000000.0")]
    [TestCase(1e21, "1e21")]
    [TestCase(-1.5e300, "-1.5e300")]
    [TestCase(double.NaN, "#nan")]
    [SetCulture("sv-SE")]
    public void A_float_has_its_shortest_digits_in_any_culture(double value, string text) =>
        LiteralText.OfFloat(value).ShouldBe(text);

    [Test]
    public void A_string_shows_what_could_not_be_seen() =>
        LiteralText.OfString("é😀\"\\\t\0\u200B\uD800").ShouldBe("\"é😀\\\"\\\\\\t\\u0000\\u200B\\uD800\"");

    [TestCase("-12", -12L)]
    [TestCase("1.5e1", 15.0)]
    [TestCase("3.", 3.0)]
    [TestCase("#inf", double.PositiveInfinity)]
    [TestCase("", null)]
    [TestCase("-", null)]
    [TestCase(" 1", null)]
    [TestCase("1,5", null)]
    [TestCase("1/2", null)]
    [TestCase("NaN", null)]
    public void Only_a_whole_numeral_is_a_number(string text, object? number) =>
        (LiteralText.TryParseNumber(text, out object? value), value).ShouldBe((number is not null, number));

    [Test]
    public void A_long_numeral_is_a_big_integer()
    {
        BigInteger big = -BigInteger.Pow(7, 100);
        LiteralText.TryParseNumber(big.ToString(CultureInfo.InvariantCulture), out object? value).ShouldBeTrue();
        value.ShouldBe(big);
    }
}
