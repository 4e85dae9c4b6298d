using Moe.Compiler;
using Moe.Syntax;

namespace Moe.Tests.Compiler;

internal sealed class PhaseGuardTests
{
    [Test]
    public void A_fault_in_the_compiler_is_one_short_message_that_asks_for_a_report()
    {
        string report = Fail(new InvalidOperationException("it broke\n" + new string('x', 10_000)));

        report.ShouldStartWith("main.moe(1,1): error MOE0901: internal error: InvalidOperationException");
        report.ShouldContain("please report it");
        report.Length.ShouldBeLessThan(600);
    }

    [Test]
    public void Running_out_of_stack_is_a_limit() =>
        Fail(new InsufficientExecutionStackException()).ShouldContain("error MOE0102: this program is nested too deeply");

    [Test]
    public void Running_out_of_memory_is_a_limit() =>
        Fail(new InsufficientMemoryException()).ShouldContain("error MOE0103: this program is too large");

    private static string Fail(Exception exception)
    {
        Outcome<string> outcome = PhaseGuard.Run<string>(new SourceFile("main.moe", "1"), () => throw exception);
        return new Diagnostic(outcome.Errors.ShouldHaveSingleItem()).ToString();
    }
}
