using Moe.Emit.Tree;

namespace Moe.Tests.Emit;

public sealed class TranslatorTests
{
    [TestCase("fun f(): g()\nfun g(): x\ndef x = 1\nf()", 0)]
    [TestCase("fun f(): x\nf()\ndef x = 1", 1)]
    [TestCase("fun f(): g()\nf()\nfun g(): g()", 1)]
    [TestCase("def x = [fun (): x]\nx", 1)]
    public void Only_a_use_that_may_come_too_early_is_checked(string source, int checks) =>
        Stage.After(source).Functions.SelectMany(Stage.Primitives).Count(name => name == "#%defined").ShouldBe(checks);

    [TestCase("fun f(): x\nf()\ndef x = 1", "x")]
    [TestCase("fun f(): g()\nf()\nfun g(): 1", "g")]
    [TestCase("fun f(): x := 2\nf()\ndef x = 1", "x")]
    [TestCase("block:\n  fun f(): g()\n  def y = f()\n  fun g(): 1\n  y", "g")]
    [TestCase("block:\n  def y = f()\n  fun f(): 1\n  y", "f")]
    [TestCase("for i in [1, 2]:\n  when i == 2: x\n  def x = i\n  x", "x")]
    public void An_early_use_fails(string source, string name) => source.ShouldRaise($"{name}: use before initialization");

    [Test]
    public void A_function_may_be_made_before_what_it_captures() => """
        fun make():
          fun get(): later
          def keep = [get]
          def later = 5
          first(keep)()
        make()
        """.ShouldPrint("5");

    [Test]
    public void A_parameter_is_never_assigned() =>
        Stage.After("fun f(x): x := x + 1").Named("f").Parameters.ShouldAllBe(parameter => !parameter.IsAssigned);

    [Test]
    public void A_built_in_is_one_function_however_often_it_is_named() =>
        "type T | t(a)\n[first == first, t == t, map(t, [1]), foldl(max, 0, [3, 9]), (fun (f): f(& [1, 2]))(Array)]"
            .ShouldPrint("[#true, #true, [t(1)], 9, Array(1, 2)]");

    [Test]
    public void No_node_has_many_operands()
    {
        string items = string.Join(", ", Enumerable.Range(0, 40));
        LoweredProgram program = Stage.After($"fun f(g): [[{items}], g({items}), Array({items}), max({items})]");
        program.Named("f").Nodes<Apply>().Max(apply => apply.Operands.Length).ShouldBeLessThan(5);
    }
}
