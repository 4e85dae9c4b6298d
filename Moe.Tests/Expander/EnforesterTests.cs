using Moe.Expander;
using Moe.Syntax;

namespace Moe.Tests.Expander;

public sealed class EnforesterTests
{
    [TestCase("a + b * c - d", "<<a + <b * c>> - d>")]
    [TestCase("a := b := c || d && e", "<a := <b := <c || <d && e>>>>")]
    [TestCase("- a . b(c)[d] < e +& f", "<<- <<<a . b> (c)> [d]>> < <e +& f>>")]
    [TestCase("a * if b | c | d + e", "<a * if b | c | d + e>")]
    [TestCase("#' a is_a b", "<#' a is_a b>")]
    public void Expressions_group_by_precedence_whether_or_not_their_names_are_bound(string text, string tree) =>
        Shape(Read(text, Space.Expression)).ShouldBe(tree);

    [Test]
    public void Patterns_group_in_the_same_loop() =>
        Shape(Read("! a || box(b) && c", Space.Pattern)).ShouldBe("<<! a> || <box(b) && c>>");

    private static Phrase Read(string text, Space space)
    {
        var file = new SourceFile("main.moe", text);
        var expansion = new Expansion(new ExpansionOptions());
        var context = Context.TopLevelOf(new Module(file, expansion.Scopes.NewScope(), ModuleRole.Main), expansion);
        return Enforester.Read(ShrubberyReader.Read(file).Groups[0], space, context);
    }

    private static string Shape(Phrase phrase)
    {
        string own = SyntaxPrinter.Print(phrase.Own.ToGroup());
        string left = phrase.Left is null ? "" : Shape(phrase.Left) + " ";
        string right = phrase.Right is null ? "" : " " + Shape(phrase.Right);
        return left + right == "" ? own : $"<{left}{own}{right}>";
    }
}
