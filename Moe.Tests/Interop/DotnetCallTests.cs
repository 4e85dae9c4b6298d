namespace Moe.Tests.Interop;

[TestFixture(Engine.Compiled)]
[TestFixture(Engine.Interpreted)]
internal sealed class DotnetCallTests(Engine engine)
{
    private const string Imports = """
        import:
          dotnet:
            Moe.Tests.Interop.Sample
            System.Math
            System.DateTime
            System.IO.Path as P
            System.Text.StringBuilder
            System.Text.RegularExpressions.Regex
            System.Text.RegularExpressions.RegexOptions
            System.Collections.Generic.List
            System.Xml.Linq.XElement

        """;

    [TestCase("[Math.Sqrt(4), Math.Max(2, 3), Math.Max(2, 3.5), P.GetExtension(\"a.moe\")]", "[2.0, 3, 3.5, \".moe\"]")]
    [TestCase("let_cc k: 1 + Sample.Call(fun (): k(4))", "4")]
    [TestCase("Sample.Pick(100000000000000000001)", "\"object\"")]
    [TestCase(
        "fun f(): List([1, 2]).Sort(fun (a, b): f())\nSample.OnNewThread(fun (_): (try: f(); ~catch: 7), 0)",
        "7")]
    [TestCase("map(Math.Abs, [-1, -1.5])", "[1, 1.5]")]
    [TestCase("StringBuilder().Append(\"a\").Append(1).ToString().ToUpper()", "\"A1\"")]
    [TestCase("[Sample().Size, Sample(5).Size, Sample.Answer, DateTime().Year]", "[3, 5, 42, 1]")]
    [TestCase(
        "let s = Sample(): [s.Size := 7, s.Label := \"x\", s[\"k\"] := 9, s.Size, s.Label, s[\"k\"]]",
        "[7, \"x\", 9, 7, \"x\", 9]")]
    [TestCase("[Sample.Counter := 4, Sample.Counter]", "[4, 4]")]
    [TestCase("let a = \"x,y\".Split(\",\"): [a[0] := \"z\", a[0], a[1], a.Length, a]", "[\"z\", \"z\", \"y\", 2, #<String[]>]")]
    [TestCase("[Sample.Other() == Sample.Colour.Red, Sample.Other(Sample.Colour.Red).ToString()]", "[#true, \"Green\"]")]
    [TestCase("Regex.IsMatch(\"b\\nA\", \"^a\", [RegexOptions.IgnoreCase, RegexOptions.Multiline])", "#true")]
    [TestCase(
        "[Sample.Join(\"a\"), Sample.Join(\"a\", \"+\", 1, 2), Sample.Join(\"a\", \"+\", [3])]",
        "[\"a-\", \"a+1+2\", \"a+3\"]")]
    [TestCase(
        "[Sample.Largest(), Sample.Nothing(), Sample.Twice(4), Sample.Second([1, 2])]",
        "[18446744073709551615, #void, 8, 2]")]
    [TestCase("Sample.Mixed(#true, \"c\", 2, #void)", "\"True c 2 null\"")]
    [TestCase("map(Sample.Echo, [1, 1.5, #false, #void, #'a, [box(1)]])", "[1, 1.5, #false, #void, #'a, [box(1)]]")]
    [TestCase(
        "[Sample() is_a Sample, 1 is_a Sample, List() is_a List, Sample.Other() is_a Sample.Colour]",
        "[#true, #false, #true, #true]")]
    [TestCase("map_get(Map{DateTime(2020, 1, 2): 1}, DateTime(2020, 1, 1).AddDays(1))", "some(1)")]
    [TestCase("match DateTime(2020, 1, 2) | {Nope: n}: n | {Year: y, Day: d}: y + d", "2022")]
    [TestCase("XElement(\"a\", 1).ToString()", "\"<a>1</a>\"")]
    [TestCase("let l = List([3, 1, 2]): l.Sort(fun (a, b): a - b); l[0]", "1")]
    [TestCase("let_cc k: List([1, 2]).Sort(fun (a, b): k(\"left\"))", "\"left\"")]
    [TestCase("for i in Sample.Logged(println): println(i)", "make 0\n0\nmake 1\n1")]
    [TestCase("Sample.OnNewThread(fun (n): block: println(n); n + 1, 1)", "1\n2")]
    public void A_use_of_dotnet_prints(string code, string output) => Run(code).ShouldSucceed().ShouldBe(output + "\n");

    [Test]
    public void An_overload_is_chosen_by_the_value_each_time()
    {
        Run("""for v in [1, 1.5, "a", #void, #true, [1], ["a"], [#'a], add1, cons, 2]: print(Sample.Pick(v) +& " ")""")
            .ShouldSucceed().ShouldBe("long double string string object longs strings object unary binary long ");
        Run("""for v in [1, 2147483648, 2147483647, -2147483649, "c", expt(2, 70)]: print(Sample.Narrow(v) +& " ")""")
            .ShouldSucceed().ShouldBe("int double int double char double ");
    }

    [TestCase("Sample.Twice(256)", "Sample.Twice: the Int does not fit Byte: 256")]
    [TestCase("Sample.Twice(1.0)", "Sample.Twice: not an integer: 1.0")]
    [TestCase("Sample.Twice(200)", "Sample.Twice: OverflowException: ")]
    [TestCase("Math.Sqrt(\"4\")", "Math.Sqrt: not a number: \"4\"")]
    [TestCase("Math.Sqrt(1, 2)", "Math.Sqrt: wrong arity: got 2, but it takes (Double)")]
    [TestCase("Sample.Narrow(\"ab\")", "Sample.Narrow: no overload takes (\"ab\"); it takes (Int32) or (Double) or (Char)")]
    [TestCase("Sample.Mixed(1, \"c\", 2, \"\")", "Sample.Mixed: not a boolean: 1")]
    [TestCase("Sample().Sise", ".Sise: no such field: #<Sample> (did you mean Size?)")]
    [TestCase("Sample()[\"k\"]", "Sample[]: KeyNotFoundException: ")]
    [TestCase("Sample.Answer := 1", "Sample.Answer: cannot be assigned")]
    [TestCase("\"a\".size", ".size: not a record: \"a\"")]
    [TestCase("for x in Sample(): x", "for: not a list or an array: #<Sample>")]
    [TestCase("List([1, 2]).Sort(fun (a, b): first([]))", "first: list is empty")]
    [TestCase(
        "Sample.OnNewThread(fun (n): \"a\", 1)",
        "the result of the function given to Sample.OnNewThread: not a number: \"a\"")]
    [TestCase("Sample.OnNewThread(letrec f = (fun (n): 1 + f(n)): f, 1)", "recursion too deep")]
    [TestCase("let_cc k: Sample.OnNewThread(fun (n): k(n), 1)", "let_cc: a continuation cannot be called from another thread")]
    public void A_failure_is_an_error_at_the_call_that_try_catches(string code, string message)
    {
        RunResult result = Run($"fun attempt(): {code}\nprint(try: attempt(); ~catch message: message)\nattempt()");
        result.Output.ShouldStartWith(message);
        result.ShouldFail($"): error: {message}");
        result.Error.ShouldStartWith("main.moe(12,");
    }

    [Test]
    public void An_exit_passes_through_dotnet_code() =>
        Run("try: List([1, 2]).Sort(fun (a, b): exit(7)); ~catch: 0").ShouldBe(new RunResult("", "", 7));

    [Test]
    public void A_macro_from_another_module_keeps_its_types() =>
        new TestProgram("import: open: \"lib.moe\"\nroot(9)")
            .WithModule("lib.moe", "import: dotnet: System.Math\nexport: root\nmacro 'root(%n)': 'Math.Sqrt(%n)'")
            .Run(engine).ShouldSucceed().ShouldBe("3.0\n");

    private RunResult Run(string code) =>
        new TestProgram(Imports + code) { Options = new() { References = [typeof(Sample).Assembly] } }.Run(engine);
}
