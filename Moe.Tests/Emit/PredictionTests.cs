using Moe.Emit.Flow;
using Moe.Emit.Prediction;
using Moe.Emit.Tree;

namespace Moe.Tests.Emit;

public sealed class PredictionTests
{
    // It recurses, so it is hot and is not inlined.
    private const string Probe = "fun f(x, n): if n == 0 | x | first([f(x, n - 1)])\n";

    [TestCase("f(1 + 2, 0)", "Int")]
    [TestCase("f(1 + 2.0, 0)", "Float")]
    [TestCase("f(1 < 2, 0)", "Boolean")]
    [TestCase("f(make_array(1, 0), 0)", "Array")]
    [TestCase("f([1], 0) + f(\"s\", 0)", "Object")]
    [TestCase("f(1, 0) + f(1.5, 0)", "Value")]
    [TestCase("f(100000000000000000000 + 1, 0)", "Value")]
    [TestCase("def ints = Array(1)\ndef floats = Array(1.5)\nf(floats[0], ints[0])", "Float")]
    [TestCase("def r = {count: 1, mean: 1.5}\nf(r.mean, r.count)", "Float")]
    [TestCase("type T | t(a, b)\nf(t.a(t(1.5, 2)), 0)", "Float")]
    [TestCase("def g = first([fun (x): x])\ndef h = first([fun (x): x])\nf(g(1.5), h(0))", "Float")]
    public void A_parameter_is_held_as_what_reaches_it(string uses, string form)
    {
        (Speculation speculation, Procedure procedure) = Analyse(Probe + uses);
        speculation.FormOf(procedure.Parameters[0], procedure).ToString().ShouldBe(form);
    }

    [Test]
    public void Code_that_runs_once_does_not_speculate() => Analyse("fun f(x): x + 1\nf(1)").Procedure.Speculates.ShouldBeFalse();

    [Test]
    public void The_closures_that_reach_a_call_are_known()
    {
        (Speculation speculation, Procedure procedure) =
            Analyse(Probe + "fun a(): 1\nfun b(): 2\nfun c(): 3\n[f(a, 0), f(b, 0)]\nbox(c)");
        speculation.ClosuresOf(new Read(procedure.Parameters[0])).Select(closure => closure.Name)
            .ShouldBe(["a", "b"], ignoreOrder: true);
    }

    private static (Speculation Speculation, Procedure Procedure) Analyse(string source)
    {
        List<Procedure> program = Stage.Flattened(source);
        _ = new CallGraph(program);
        return (new Speculation(program, hasForeignCallers: false), program.Named("f"));
    }
}
