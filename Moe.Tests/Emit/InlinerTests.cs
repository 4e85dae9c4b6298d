using Moe.Emit.Tree;

namespace Moe.Tests.Emit;

public sealed class InlinerTests
{
    private const string Square = "fun square(x): x * x\n";

    [Test]
    public void A_small_function_is_copied_into_a_loop() =>
        Callees(Square + "fun f(n):\n  while n < 100: n := square(n)\n  n").ShouldBeEmpty();

    [Test]
    public void Code_that_runs_once_keeps_its_calls() => Callees(Square + "fun f(n): 1 + square(n)\nf(2)").ShouldBe(["square"]);

    [Test]
    public void A_function_that_is_given_to_map_needs_no_closure()
    {
        Function function = Stage.Lowered("fun f(l, n): if n == 0 | l | f(map(fun (x): x + n, l), n - 1)").Named("f");
        function.Operations<NewClosure>().ShouldBeEmpty();
        function.Operations<CallValue>().ShouldBeEmpty();
    }

    [TestCase("fun f(n): if n < 2 | n | f(n - 1) + f(n - 2)", 4)]
    [TestCase("fun f(n): if n < 2 | n | n * f(n - 1)", 1)]
    public void Only_a_tree_recursion_is_unrolled(string source, int calls) => Callees(source).Count.ShouldBe(calls);

    [Test]
    public void Operands_run_once_and_in_order() => """
        fun say(x):
          print(x)
          x
        fun backwards(a, b): b + b + a
        for i in range(0, 2): println(backwards(say(1), say(2)))
        """.ShouldPrint("125\n125");

    [Test]
    public void Each_copy_of_a_function_is_equal_to_no_other() =>
        "fun make(): fun (): 0\nfor i in range(0, 1): println(make() == make())".ShouldPrint("#false");

    [Test]
    public void An_error_in_a_copy_of_the_prelude_is_at_the_users_call() =>
        "for i in range(0, 1):\n  filter(fun (x): x, [i])".ShouldRaise("main.moe(2,3): error: ");

    private static List<string?> Callees(string source) =>
        Stage.Lowered(source).Named("f").Operations<CallFunction>().ConvertAll(call => call.Callee.Name);
}
