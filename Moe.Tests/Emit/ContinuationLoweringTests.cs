using Moe.Emit.Tree;

namespace Moe.Tests.Emit;

public sealed class ContinuationLoweringTests
{
    [TestCase("let_cc k:\n    for x in l:\n      for y in l:\n        when x < y: k(x)\n    0", true, "1")]
    [TestCase("[1, 2 + (let_cc k: 10 * k(5)), 3]", true, "[1, 7, 3]")]
    [TestCase("let_cc a: 1 + (let_cc b: 10 + a(100 + b(1000)))", true, "1001")]
    [TestCase("let_cc k: map(k, l)", false, "1")]
    [TestCase("let_cc k: try: k(1); ~catch: 2", false, "1")]
    [TestCase("let_cc a: let_cc b: a(is_function(first([b])))", false, "#true")]
    public void A_continuation_that_is_only_called_in_place_is_a_jump(string body, bool jumps, string result)
    {
        string source = $"fun f(l):\n  {body}\nf([1, 2])";
        Function function = Stage.Lowered(source).Named("f");
        (function.Nodes<Escape>().Count > 0, function.Primitives().Contains("#%let_cc")).ShouldBe((jumps, !jumps));
        source.ShouldPrint(result);
    }

    [Test]
    public void A_continuation_expires_also_when_an_error_ends_its_body() =>
        "def saved = 0\ntry:\n  let_cc k: first(rest([saved := k]))\n  ~catch: saved(1)".ShouldRaise("continuation has expired");
}
