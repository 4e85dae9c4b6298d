using Moe.Syntax;
using static Moe.Tests.Syntax.Notation;

namespace Moe.Tests.Syntax;

internal sealed class ReaderTests
{
    [TestCase("", "")]
    [TestCase("a b\n\n// note\nc;", "a b; c")]
    [TestCase("  a\n  b  ", "a; b")]
    [TestCase("f(a, b c,)[]{d}", "f (a; b c) [] {d}")]
    [TestCase("f(\n  a,\n  b\n) c", "f (a; b) c")]
    [TestCase("( a\n, b)", "(a; b)")]
    [TestCase("'a; b\n c'", "'a; b; c'")]
    [TestCase("'a ('b')' '«c 'd'»'", "'a ('b')' 'c 'd''")]
    [TestCase("a: b; c\nd", "a :<b; c>; d")]
    [TestCase("a: b\n   c", "a :<b; c>")]
    [TestCase("a:\n  b:\n    c\n  d", "a :<b :<c>; d>")]
    [TestCase("(a: b; c, d: e\n             f)", "(a :<b; c>; d :<e; f>)")]
    [TestCase(":\n(:)", ":<>; (:<>)")]
    [TestCase("a\n  + b\n  - c\nd", "a + b - c; d")]
    [TestCase("a \\\n\nb", "a b")]
    [TestCase("if a | b | c", "if a |<b>|<c>")]
    [TestCase("m\n| a: b\n| c\n  d", "m |<a :<b>>|<c; d>")]
    [TestCase("m | a\n  | b", "m |<a>|<b>")]
    [TestCase("m | a: if b | c | d", "m |<a :<if b>>|<c>|<d>")]
    [TestCase("m | a (\n  b\n) c d | e", "m |<a (b) c d>|<e>")]
    [TestCase("m\n| if a\n  | b\n| c", "m |<if a |<b>>|<c>")]
    [TestCase("a:\n  b\n| c", "a :<b> |<c>")]
    [TestCase("a:\n| b", "a |<b>")]
    [TestCase("a: b | c", "a :<b |<c>>")]
    [TestCase("[| a | b]", "[|<a>|<b>]")]
    [TestCase("a:« b\nc; d »; e:«»", "a :<b c; d>; e :<>")]
    [TestCase("m |« a | b \\ c » | d", "m |<a |<b c>>|<d>")]
    [TestCase("a;« b;\n      c »", "a; b; c")]
    [TestCase("a\n#//\nb:\n  c\n#// d\ne", "a; e")]
    [TestCase("f(#// a, b)", "f (b)")]
    [TestCase("m #// | a | b\n      #//\n      | c", "m |<b>")]
    [TestCase("a:\n\tb:\n\t\tc\n\td", "a :<b :<c>; d>")]
    [TestCase("e\u0301😀: a\n    b", "é😀 :<a; b>")]
    [TestCase("a: /* é\n */ b\n    c", "a :<b; c>")]
    public void Layout_makes_groups_with_any_line_ends(string text, string shape)
    {
        foreach (string lineEnd in new[] { "\n", "\r\n", "\r" })
            ShapeOf(text.Replace("\n", lineEnd, StringComparison.Ordinal)).ShouldBe(shape);
    }

    [TestCase("a\nf(b,\n  c", 2, 2, "`(` is never closed")]
    [TestCase("'a", 1, 1, "`'` is never closed")]
    [TestCase("f(a]", 1, 4, "expected `)`, but found `]`")]
    [TestCase("a)", 1, 2, "closes nothing")]
    [TestCase("'«a» b'", 1, 4, "expected `'`")]
    [TestCase("(a\n b)", 2, 2, "comma is missing")]
    [TestCase("(a,, b)", 1, 4, "nothing before it")]
    [TestCase("a, b", 1, 2, "can only stand inside")]
    [TestCase("(a; b)", 1, 3, "expected a comma")]
    [TestCase("a:\nb", 1, 2, "empty block")]
    [TestCase("a | | b", 1, 3, "empty block")]
    [TestCase("a\n  b", 2, 3, "no block starts")]
    [TestCase("a:\n    b\n  c", 3, 3, "does not line up")]
    [TestCase("f(a,\n    b)", 2, 5, "the first item")]
    [TestCase("a\n  | b", 2, 3, "`|` does not line up")]
    [TestCase("match | a (\n) | b", 2, 3, "to the left")]
    [TestCase("a\n  + b\n    + c", 3, 5, "operator does not line up")]
    [TestCase("a\n  + b | c", 2, 7, "an operator continues")]
    [TestCase("a:\n\tb\n    c", 3, 5, "mixed tabs and spaces")]
    [TestCase("| a", 1, 1, "continues no group")]
    [TestCase("a «b»", 1, 3, "misplaced `«`")]
    [TestCase("a:«b» c", 1, 7, "only `|` can follow")]
    [TestCase("a:«| b» c", 1, 9, "only `|` can follow")]
    [TestCase("a\n#//\n", 2, 1, "no group follows")]
    [TestCase("a #// b", 1, 3, "middle of a group")]
    [TestCase("a)\n1x", 2, 1, "not a number")]
    public void A_mistake_is_reported_where_it_is(string text, int line, int column, string phrase)
    {
        Diagnostic error = ErrorOf(text);
        (error.Line, error.Column).ShouldBe((line, column));
        error.Message.ShouldContain(phrase);
    }

    [Test]
    public void Quotes_that_were_meant_to_nest_get_a_hint() => ErrorOf("'f: 'x''").ToString().ShouldContain("to nest quotes");

    [Test]
    public void Every_term_has_the_span_of_its_text()
    {
        const string text = "~k f( 1.5 ) '«x»': \"s\" // note\n| a\n|« b »\n";
        Read(text).Groups[0].Terms.Select(term => text[term.Span.Start..term.Span.End])
            .ShouldBe(["~k", "f", "( 1.5 )", "'«x»'", ": \"s\"", "| a\n|« b »"]);
    }

    [TestCase("(", ")")]
    [TestCase("a: ", "")]
    [TestCase("'«", "»'")]
    [TestCase("[if a | ", "]")]
    public void Deep_nesting_reads_on_a_small_stack(string opener, string closer)
    {
        string text = Repeat(opener, 5000) + "x" + Repeat(closer, 5000);
        OnSmallStack(() => SyntaxJson.OfTree(Read(text))).ShouldContain("""[[{"id":"x"}]]""");
    }

    [TestCase("(")]
    [TestCase("a: ")]
    [TestCase(";«")]
    public void Endless_nesting_is_refused_in_a_few_lines(string opener)
    {
        Diagnostic error = OnSmallStack(() => ErrorOf(Repeat(opener, 1_000_000)));
        error.Message.ShouldContain("nested too deeply");
        error.ToString().Length.ShouldBeLessThan(1000);
    }

    [Test]
    public void The_tree_is_written_as_JSON() =>
        SyntaxJson.OfTree(Read("f(~k, -1 1/2)[#nan #\"A\"]{\"é\\n\" #true}'+ #void': a\n| b")).ShouldBe(
            """
            {"tree":[[{"id":"f"},{"parens":[[{"kw":"k"}],[{"int":"-1"},{"frac":"1/2"}]]},
            {"brackets":[[{"float":"7ff8000000000000"},{"bytes":"41"}]]},{"braces":[[{"str":"é\n"},{"bool":true}]]},
            {"quotes":[[{"op":"+"},{"void":true}]]},{"block":[[{"id":"a"}]]},{"alts":[[[{"id":"b"}]]]}]]}
            """.ReplaceLineEndings(""));

    [Test]
    public void An_error_is_written_as_JSON() => SyntaxJson.OfError(ErrorOf("a\nb)").Error)
        .ShouldBe("""{"error":{"line":2,"column":2,"message":"this `)` closes nothing"}}""");
}
