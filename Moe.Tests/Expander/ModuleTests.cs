using Moe.Compiler;

namespace Moe.Tests.Expander;

public sealed class ModuleTests
{
    private const string Shapes = """
        type Shape | square(side)
        pattern_macro 'unit_square()': 'square(1)'
        macro '%a ^ %b': 'expt(%a, %b)'
        macro 'define_unit %name': 'def %name = square(1)'
        def_macro quoted: fun (s): string_to_syntax(to_string(s))
        def made = 0
        """;

    [TestCase("import: \"shapes.moe\"\nshapes.square.side(shapes.square(2))", "2")]
    [TestCase("import: \"shapes.moe\" as s\ns.square(2) is_a s.square", "#true")]
    [TestCase("import: \"shapes.moe\"\nshapes.define_unit u\nmatch u | shapes.unit_square(): 1", "1")]
    [TestCase("import: \"shapes.moe\"\nshapes.quoted x", "\"'quoted x'\"")]
    [TestCase("import: \"shapes.moe\"\nfun (shapes): shapes.made", "#<function>")]
    [TestCase("import: \"shapes.moe\"\nimport: \"shapes.moe\"\nshapes.made", "0")]
    [TestCase("fun f(): 2 ^ 3\nimport: open: \"shapes.moe\"\nf()", "8")]
    [TestCase("import: open: \"shapes.moe\"\ndef made = 1\nmade := 2\nmade", "2")]
    [TestCase("import:\n  open: \"shapes.moe\"\n  open: \"again.moe\"\nsquare(2)", "square(2)")]
    [TestCase("import: open: \"shapes.moe\"\nmacro 'm': integer_to_syntax(square(2 ^ 2).side)\nm", "4")]
    public void An_import_gives_every_kind_of_name(string source, string printed) => With(source).ShouldPrint(printed);

    [TestCase("import: \"shapes.moe\"\nshapes.made := 1", "cannot assign to made")]
    [TestCase("import: \"shapes.moe\"\nshapes.mad", "did you mean made?")]
    [TestCase("import: \"shapes.moe\"\nmade", "did you mean shapes.made?")]
    [TestCase("import: \"shapes.moe\"\n2 ^ 3", "only by `open:`")]
    [TestCase("import: \"shapes.moe\"\nshapes", "`.name`")]
    [TestCase("import: \"again.moe\"\nagain.made", "not exported")]
    [TestCase("import: \"gone.moe\"\ngone.x + gone.y", "gone.moe")]
    [TestCase("import: open: \"gone.moe\"\nx + y", "gone.moe")]
    [TestCase("import: \"main.moe\"", "import cycle: main.moe imports main.moe")]
    [TestCase("import: \"odd-name.moe\"", "as name")]
    [TestCase("import: \"broken.moe\"\nmacro 'm': broken.f()\nm", "broken.moe(1,10)")]
    [TestCase("import: \"raises.moe\"\nmacro 'm': [raises.x, when #true: 1]", "main.moe(2,1): error MOE0404: first")]
    [TestCase("import: shapes", "expected `\"file.moe\"`")]
    [TestCase("export: nothing", "free variable: nothing")]
    [TestCase("module test: missing", "free variable: missing")]
    public void A_wrong_import_is_one_error(string source, string phrase) => With(source).ShouldBeRefused(phrase);

    [Test]
    public void What_a_macro_introduced_is_not_exported() =>
        new TestProgram("import: open: \"lib.moe\"\nhidden")
            .WithModule("lib.moe", "macro 'm': 'def hidden = 1'\nm")
            .ShouldBeRefused("free variable: hidden");

    [Test]
    public void A_module_runs_at_compile_time_only_if_a_macro_needs_it()
    {
        TestProgram program =
            new TestProgram("import: \"loud.moe\"\nloud.n").WithModule("loud.moe", "println(\"ran\")\ndef n = 1");
        program.Run(Engine.Compiled).ShouldBe(new RunResult("ran\n1\n", "", 0));
        (program with { Text = "import: \"loud.moe\"\nmacro 'm': integer_to_syntax(loud.n)\n[m, m]" })
            .Run(Engine.Compiled).ShouldBe(new RunResult("ran\n[1, 1]\n", "ran\n", 0));
    }

    [Test]
    public void Test_blocks_share_one_body_and_run_last()
    {
        var program = new TestProgram("module test: def x = later\nmodule test: println(x)\ndef later = 2\nprintln(1)");
        program.ShouldPrint("1");
        (program with { Options = new CompilationOptions { IncludesTests = true } }).ShouldPrint("1\n2");
    }

    private static TestProgram With(string source) => new TestProgram(source)
        .WithModule("shapes.moe", Shapes)
        .WithModule("again.moe", "import: open: \"shapes.moe\"\nexport: square")
        .WithModule("raises.moe", "def x = first([])")
        .WithModule("odd-name.moe", "")
        .WithModule("broken.moe", "fun f(): missing");
}
