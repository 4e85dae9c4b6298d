using Moe.Cli.Repl;

namespace Moe.Tests.Cli;

internal sealed class EntryShapeTests
{
    [TestCase("")]
    [TestCase("1 + 2")]
    [TestCase("fun f(x): x")]
    [TestCase("if a | b | c")]
    [TestCase("type Env = List")]
    [TestCase("[1,\n 2]")]
    [TestCase("fun f(x):\n  x\n  ")]
    [TestCase("\"(\" // (")]
    [TestCase("\"a\\\"(\"")]
    [TestCase("#'a")]
    [TestCase("'«a 'b' c»'")]
    [TestCase("'a ('b')'")]
    [TestCase("/* /* ( */ */ 1")]
    [TestCase("(]")]
    [TestCase("\"no end")]
    [TestCase(":help")]
    [TestCase("[\n  1\n]")]
    [TestCase("fun f():\n")]
    public void Enter_runs_it(string text) => EntryShape.IsFinished(text).ShouldBeTrue();

    [TestCase("f(1,")]
    [TestCase("f(fun (x):")]
    [TestCase("f(1,\n\n")]
    [TestCase("fun f(x):")]
    [TestCase("fun f(x): // why")]
    [TestCase("fun f(x):\n  x")]
    [TestCase("match x")]
    [TestCase("def y = cond")]
    [TestCase("macro")]
    [TestCase("type Shape")]
    [TestCase("if a | b |")]
    [TestCase("'a")]
    [TestCase("'«a 'b'")]
    [TestCase("/* /* */")]
    [TestCase("1 + \\")]
    [TestCase(":expand block:")]
    public void Enter_starts_another_line(string text) => EntryShape.IsFinished(text).ShouldBeFalse();

    [TestCase("fun funny(x): x + 1.5 +& \"if\" #true ~else // done", "fun|1.5|\"if\"|#true|~else|// done")]
    [TestCase("/* a */ f('%x', \"unfinished", "/* a */ |'|%|'|\"unfinished")]
    public void Forms_constants_and_comments_are_coloured_and_names_are_not(string text, string coloured) =>
        Highlighter.Colour(text).Select(span => text.Substring(span.Start, span.Length)).ShouldBe(coloured.Split('|'));
}
