using Moe.Emit.Lowering;
using Moe.Emit.Tree;

namespace Moe.Tests.Emit;

public sealed class PropagatorTests
{
    [TestCase("fun g(x): x\nfun f(): g(1)")]
    [TestCase("fun g(x): x\ndef h = g\nfun f(): h(1)")]
    [TestCase("fun g(x, & more): x\nfun f(): g(1, 2, 3)")]
    [TestCase("fun f(): (fun (x): x)(1)")]
    public void A_known_function_is_called_by_name(string source) =>
        (Run(source).Operations<CallFunction>().Count, Run(source).Operations<CallValue>().Count).ShouldBe((1, 0));

    [TestCase("fun g(x): x\nfun f(): g(1, 2)")]
    [TestCase("fun g(x): x\nfun f(): g(1)\ng := first")]
    public void A_wrong_count_or_an_assigned_name_is_left_to_run_time(string source) =>
        Run(source).Operations<CallValue>().Count.ShouldBe(1);

    [Test]
    public void A_constant_definition_reaches_the_functions() =>
        Run("def size = 8\nfun f(x): x mod size").Nodes<Read>().Select(read => read.Local.Name).ShouldBe(["x"]);

    [Test]
    public void A_copy_of_an_assigned_variable_keeps_its_value() =>
        "fun f(x):\n  def y = x\n  x := 2\n  [x, y]\nf(1)".ShouldPrint("[2, 1]");

    [Test]
    public void Only_a_test_that_may_be_no_Boolean_is_checked() =>
        Run("fun f(a, b): if a < 1 && (b || !a) | 1 | 2").Operations<RequireBoolean>().Select(check => check.Form)
            .ShouldBe(["||"]);

    private static Function Run(string source) => Stage.After(source, Propagator.Run).Named("f");
}
