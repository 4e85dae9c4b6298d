using Moe.Expander;
using Moe.Expander.Printing;
using Moe.Syntax;

namespace Moe.Tests.Interop;

internal sealed class DotnetImportTests
{
    [TestCase("System.Uri")]
    [TestCase("System.Collections.Generic.SortedSet")]
    [TestCase("System.Environment.SpecialFolder")]
    [TestCase("System.Numerics.BigInteger")]
    [TestCase("System.IO.Compression.ZipFile")]
    [TestCase("Microsoft.VisualBasic.Strings")]
    public void A_type_is_found_in_any_assembly_of_the_framework(string name) =>
        new TypeCatalog([]).Find(name).ShouldNotBeNull().FullName!.Replace('+', '.').ShouldStartWith(name);

    [TestCase("System.RuntimeType")]
    [TestCase("Moe.Tests.Interop.Sample")]
    public void A_type_that_is_internal_or_not_referenced_is_not_found(string name) =>
        new TypeCatalog([]).Find(name).ShouldBeNull();

    [TestCase("System.Maht", "", ErrorCode.UnknownDotnetType, "did you mean System.Math?")]
    [TestCase("System.Regex", "Regex.Foo", ErrorCode.UnknownDotnetType, "did you mean System.Text.RegularExpressions.Regex?")]
    [TestCase("System.IO", "", ErrorCode.UnknownDotnetType, "namespace")]
    [TestCase("Acme.Widget", "", ErrorCode.UnknownDotnetType, "--reference")]
    [TestCase("System.Numerics.INumber", "", ErrorCode.UnknownDotnetType, "type argument")]
    [TestCase("System.Math", "Math.Sqr(1)", ErrorCode.UnknownDotnetMember, "did you mean Sqrt?")]
    [TestCase("System.Math", "Math(1)", ErrorCode.UnknownDotnetMember, "no constructor")]
    [TestCase("System.String", "String.Length", ErrorCode.UnknownDotnetMember, "write `value.Length`")]
    [TestCase("System.Array", "Array.Empty()", ErrorCode.UnknownDotnetMember, "generic methods")]
    [TestCase("System.", "", ErrorCode.InvalidInput, "the full name of a type")]
    [TestCase("System.Math", "macro 'm': Math.PI\nm", ErrorCode.CompileTimeError, "not available at compile time")]
    [TestCase("System.Math", "macro 'm': \"a\".Length\nm", ErrorCode.CompileTimeError, "not available at compile time")]
    public void A_wrong_use_is_one_compile_error_that_helps(string type, string code, ErrorCode expected, string help)
    {
        CompileError error = Expand($"import: dotnet: {type}\n{code}").Errors.ShouldHaveSingleItem();
        error.Code.ShouldBe(expected);
        new Diagnostic(error).ToString().ShouldContain(help);
    }

    [Test]
    public void The_printed_expansion_compiles_again()
    {
        const string Program = """
            import: dotnet: System.Uri; System.Math
            def u = Uri("file:///a/b")
            [u.Segments[1], u is_a Uri, Math.Max(1, 2)]
            """;
        string printed = LargeStack.Run(() => CorePrinter.Print(Expand(Program).Program!));
        new TestProgram(printed).Run(Engine.Compiled).ShouldSucceed().ShouldBe("[\"a/\", #true, 2]\n");
    }

    [Test]
    public void A_static_method_with_one_candidate_is_called_directly()
    {
        using var scratch = new Scratch();
        scratch.Write("main.moe", "import: dotnet: System.Math\nMath.Cbrt(8) + Math.Max(1, 2)");
        string il = scratch.Moe("il", "main.moe").ShouldSucceed();
        il.ShouldContain("[System.Runtime]System.Math::Cbrt(float64)");
        il.ShouldNotContain("System.Math::Max");
    }

    [Test]
    public void A_reference_is_found_by_run_and_copied_by_build()
    {
        using var scratch = new Scratch();
        scratch.Write("lib/shapes.moe", "fun twice(x): [x, x]");
        scratch.Write("main.moe", "import: dotnet: Shapes\n[Shapes.Twice(1), map(Shapes.Twice, [2])]");
        scratch.Moe("build", "--library", "lib/shapes.moe", "-o", "lib").ShouldSucceed();
        scratch.Moe("build", "main.moe", "--reference", "lib/shapes.dll").ShouldSucceed();

        const string Expected = "[[1, 1], [[2, 2]]]\n";
        scratch.Dotnet("bin/main.dll").ShouldSucceed().ShouldBe(Expected);
        scratch.Moe("run", "main.moe", "--reference", "lib/shapes.dll").ShouldSucceed().ShouldBe(Expected);

        File.Delete(scratch["bin/shapes.dll"]);
        scratch.Dotnet("bin/main.dll").ShouldFail("error: a library is missing");
    }

    private static ExpansionResult Expand(string text) =>
        LargeStack.Run(() => ProgramExpander.Expand(new SourceFile("main.moe", text), new ExpansionOptions()));
}
