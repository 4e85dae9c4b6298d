using Moe.Compiler;

namespace Moe.Tests;

/// <summary>Assertions on whole programs. Both engines run each one, and must agree.</summary>
internal static class Programs
{
    public static RunResult RunBoth(this TestProgram program)
    {
        RunResult interpreted = program.Run(Engine.Interpreted);
        RunResult compiled = (program with { ChecksExpansion = false }).Run(Engine.Compiled);
        compiled.ShouldAgreeWith(interpreted);
        return compiled;
    }

    public static void ShouldAgreeWith(this RunResult compiled, RunResult interpreted) =>
        (compiled.Output, FirstLine(compiled.Error), compiled.ExitCode)
            .ShouldBe((interpreted.Output, FirstLine(interpreted.Error), interpreted.ExitCode));

    /// <summary>Asserts the output, which is given without its last line end.</summary>
    public static void ShouldPrint(this TestProgram program, string lines) =>
        program.RunBoth().ShouldSucceed().ShouldBe(lines.Length == 0 ? "" : lines + "\n");

    public static void ShouldPrint(this string source, string lines) => new TestProgram(source).ShouldPrint(lines);

    /// <summary>Asserts that the program compiles, and then fails with the phrase.</summary>
    public static void ShouldRaise(this string source, string phrase)
    {
        Compilation.Create(source).GetDiagnostics().ShouldBeEmpty();
        new TestProgram(source).RunBoth().ShouldFail(phrase);
    }

    /// <summary>Asserts that there is exactly one compile error, and that it holds each phrase.</summary>
    public static void ShouldBeRefused(this TestProgram program, params string[] phrases)
    {
        string error = program.Diagnostics().ShouldHaveSingleItem();
        foreach (string phrase in phrases)
            error.ShouldContain(phrase, Case.Sensitive, error);
    }

    public static void ShouldBeRefused(this string source, params string[] phrases) =>
        new TestProgram(source).ShouldBeRefused(phrases);

    public static string[] Diagnostics(this TestProgram program) =>
        [.. program.Compile().GetDiagnostics().Select(diagnostic => diagnostic.ToString())];

    // Later lines list the running functions, which inlining changes.
    private static string FirstLine(string text) => text.Split('\n')[0];
}
