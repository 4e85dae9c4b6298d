using Moe.Emit.Flow;

namespace Moe.Tests.Emit;

/// <summary>Flat code, and the analyses of it.</summary>
public sealed class FlowTests
{
    [Test]
    public void Tests_jump_without_making_a_Boolean()
    {
        List<Instruction> code = Stage.Flattened("fun f(a, b): if a < 1 && (b < 2 || a == b) | 1 | 2").Named("f").Code;
        (code.OfType<JumpUnless>().Count(), code.OfType<Compute>().Count()).ShouldBe((3, 0));
    }

    [Test]
    public void Nothing_follows_an_error() =>
        Stage.Flattened("fun f():\n  error(#'f, \"no\")\n  println(1)").Named("f").Code.Select(step => step.GetType())
            .ShouldBe([typeof(Compute), typeof(Unreachable)]);

    [Test]
    public void An_operand_keeps_the_value_that_it_read() =>
        "fun f(x): [x, x := x + 1, x + (x := 10), x]\nf(1)".ShouldPrint("[1, 2, 12, 10]");

    [Test]
    public void A_variable_is_live_all_round_a_loop_that_reads_it()
    {
        Procedure procedure = Stage.Flattened("fun f(n, step, unused): if n > 9 | n | f(n + step, step, unused)").Named("f");
        new Liveness(procedure).LiveBefore(procedure.Code.Count - 1).Select(variable => variable.Name).ShouldBe(["n", "step"]);
    }

    [TestCase("fun f(x): g(x)\nfun g(x): x", false)]
    [TestCase("fun f(x): x(x)", false)]
    [TestCase("fun f(x): g(x) + f(x)\nfun g(x): x", false)]
    [TestCase("fun f(x): x(x)\nf(f)", true)]
    public void Only_a_tail_call_that_can_lead_back_reuses_the_frame(string source, bool reuses)
    {
        List<Procedure> program = Stage.Flattened(source);
        new CallGraph(program).MakesTailCalls(program.Named("f")).ShouldBe(reuses);
    }

    [TestCase("fun f(x): 1 + g(x)\nfun g(x): x", false)]
    [TestCase("fun f(x): 1 + f(x)", true)]
    [TestCase("fun f(x): 1 + x()", true)]
    [TestCase("fun f(x): force(x)", true)]
    public void Only_a_call_that_can_go_deep_is_counted(string source, bool isCounted)
    {
        List<Procedure> program = Stage.Flattened(source);
        (var calls, Procedure procedure) = (new CallGraph(program), program.Named("f"));
        procedure.Code.Exists(instruction => calls.AddsDepth(procedure, instruction)).ShouldBe(isCounted);
    }
}
