using Moe.Emit.Tree;

namespace Moe.Tests.Emit;

/// <summary>The three passes that close functions: which are closures, where variables live, and what is captured.</summary>
public sealed class ClosureTests
{
    [Test]
    public void A_function_that_is_only_called_takes_what_it_captures_as_parameters()
    {
        LoweredProgram program = Stage.Lowered("fun f(a, b):\n  fun g(): a\n  fun h(): g() + b\n  h() + h()");
        program.Functions.ShouldAllBe(function => !function.IsClosure);
        program.Named("h").Captured.Select(variable => variable.Name).ShouldBe(["a", "b"], ignoreOrder: true);
    }

    [Test]
    public void A_function_that_is_called_and_passed_on_gets_a_closure_beside_it() =>
        Stage.Lowered("fun f(a):\n  fun g(): a\n  [g(), g]").Functions.Where(function => function.Name == "g")
            .Select(function => function.IsClosure).ShouldBe([false, true]);

    [TestCase("fun f(x):\n  x := 1\n  x", 0)]
    [TestCase("fun f(x): fun (): x", 0)]
    [TestCase("fun f(x):\n  while x > 0: x := x - 1", 0)]
    [TestCase("fun f(x): fun (): x := 1", 1)]
    public void Only_a_variable_that_is_assigned_and_captured_has_a_cell(string source, int cells) =>
        Stage.Lowered(source).Named("f").Operations<NewCell>().Count.ShouldBe(cells);

    [Test]
    public void A_global_that_only_the_top_level_uses_needs_no_field() =>
        Stage.Lowered("def own = 0\ndef shared = 0\nfun f(): shared\nfor i in range(0, 9): own := shared := i")
            .TopLevel.Operations<StoreGlobal>().Select(store => store.Variable.Name).Distinct().ShouldBe(["shared"]);

    [Test]
    public void Closures_can_hold_each_other_and_themselves() => """
        fun make():
          fun a(): [a, b]
          fun b(): a
          a
        def a = make()
        def [again, b] = a()
        [again == a, b() == a, make() == a]
        """.ShouldPrint("[#true, #true, #false]");

    [Test]
    public void Every_count_of_arguments_reaches_every_function([Values(0, 1, 4, 5, 17)] int count, [Values] bool hasRest)
    {
        string[] names = [.. Enumerable.Range(0, count).Select(i => $"a{i}"), .. hasRest ? ["& more"] : Array.Empty<string>()];
        IEnumerable<string> calls = new[] { 0, 1, 4, 5, 6, 17, 18 }.Select(given => string.Join(", ", Enumerable.Range(0, given)))
            .SelectMany(items => new[] { $"f({items})", $"g({items})", $"g(& [{items}])" })
            .Select(call => $"try: {call}; ~catch message: message");
        string source =
            $"fun f({string.Join(", ", names)}): [{string.Join(", ", names)}]\ndef g = first([f])\n{string.Join('\n', calls)}";
        new TestProgram(source).RunBoth().ShouldSucceed().ShouldContain($"[{string.Join(", ", Enumerable.Range(0, count))}]");
    }
}
