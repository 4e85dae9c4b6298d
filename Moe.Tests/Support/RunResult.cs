namespace Moe.Tests;

/// <summary>How a program or a command ended.</summary>
internal sealed record RunResult(string Output, string Error, int ExitCode)
{
    /// <summary>Asserts a clean end, and gives the output.</summary>
    public string ShouldSucceed()
    {
        (ExitCode, Error).ShouldBe((0, ""), Output);
        return Output;
    }

    /// <summary>Asserts the exit code, and that standard error holds the phrase.</summary>
    public void ShouldFail(string phrase, int exitCode = 1)
    {
        Error.ShouldContain(phrase, Case.Sensitive, Error);
        ExitCode.ShouldBe(exitCode, Error);
    }
}
