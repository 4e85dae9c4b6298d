using Moe.Syntax;

namespace Moe.Tests.Syntax;

internal sealed class DiagnosticTests
{
    [Test]
    public void A_report_has_the_position_the_line_and_the_notes()
    {
        var file = new SourceFile("main.moe", "macro 'inner()': 'missing'\n\nouter()\n");
        CompileError error = new CompileError(ErrorCode.FreeVariable, new SourceSpan(file, 18, 7), "free variable: missing")
            .WithNote("in this use of outer", new SourceSpan(file, 28, 5))
            .WithNote("did you mean `hissing`?");

        new Diagnostic(error).ToString().ShouldBe(
            """
            main.moe(1,19): error MOE0201: free variable: missing
              1 | macro 'inner()': 'missing'
                |                   ^^^^^^^
            main.moe(3,1): note: in this use of outer
            note: did you mean `hissing`?
            """);
    }

    [Test]
    public void A_note_can_show_its_own_line() => Notation.ErrorOf("f(1,\n  2]").ToString().ShouldBe(
        """
        main.moe(2,4): error MOE0101: expected `)`, but found `]`
          2 |   2]
            |    ^
        main.moe(1,2): note: this `(` is still open
          1 | f(1,
            |  ^
        """);

    [Test]
    public void An_error_from_nowhere_has_no_position()
    {
        var diagnostic = new Diagnostic(new CompileError(ErrorCode.InternalError, default, "oops"));
        (diagnostic.ToString(), diagnostic.Path, diagnostic.Line).ShouldBe(("error MOE0901: oops", null, 0));
    }

    [TestCase("\ta\tbad", "    a   bad", "        ^^^")]
    [TestCase("漢字 bad", "漢字 bad", "     ^^^")]
    [TestCase("e\u0301 👩‍💻 bad", "e\u0301 👩‍💻 bad", "     ^^^")]
    [TestCase("\e[2J bad", "\uFFFD[2J bad", "     ^^^")]
    public void Carets_stand_under_what_a_terminal_shows(string line, string shown, string carets) =>
        LinesOf(line, line.IndexOf("bad", StringComparison.Ordinal), 3).ShouldBe([$"  1 | {shown}", $"    | {carets}"]);

    [Test]
    public void A_span_of_several_lines_is_marked_on_its_first() =>
        LinesOf("a (b\r\n c)", 2, 7).ShouldBe(["  1 | a (b", "    |   ^^"]);

    [Test]
    public void The_end_of_the_file_gets_a_caret() => LinesOf("ab", 2, 0).ShouldBe(["  1 | ab", "    |   ^"]);

    [Test]
    public void Only_a_window_of_a_huge_line_is_shown()
    {
        string[] lines = LinesOf(new string('a', 100_000) + "X" + new string('b', 100_000), 100_000, 1);
        lines[0].ShouldMatch("^  1 \\| …a{1,100}Xb{1,100}…$");
        lines[1].IndexOf('^').ShouldBe(lines[0].IndexOf('X'));
    }

    [Test]
    public void Colour_changes_nothing_else()
    {
        Diagnostic error = Notation.ErrorOf("f(1]");
        string[] pieces = error.Render(colour: true).Split('\e');
        pieces.Length.ShouldBeGreaterThan(1);
        string.Concat(pieces.Select(piece => piece[(piece.IndexOf('m') + 1)..])).ShouldBe(error.ToString());
    }

    [TestCase("lenght", "length")]
    [TestCase("printn", "print")]
    [TestCase("Map2", "map2")]
    [TestCase("X", "x")]
    [TestCase("y", null)]
    [TestCase("length", null)]
    [TestCase("banana", null)]
    public void A_suggestion_is_a_near_name(string typed, string? meant)
    {
        string[] names = ["x", "println", "print", "length", "map", "map2"];
        Suggestions.Closest(typed, names).ShouldBe(meant);
        Suggestions.Closest(typed, Enumerable.Reverse(names)).ShouldBe(meant);
    }

    private static string[] LinesOf(string text, int start, int length)
    {
        var span = new SourceSpan(new SourceFile("main.moe", text), start, length);
        return new Diagnostic(new CompileError(ErrorCode.InvalidInput, span, "wrong")).ToString().Split('\n')[1..];
    }
}
