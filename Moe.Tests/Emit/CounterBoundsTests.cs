using Moe.Emit.Tree;

namespace Moe.Tests.Emit;

public sealed class CounterBoundsTests
{
    [TestCase("for i in range(0, n): print(i)", 1)]
    [TestCase("if m < n | m + 1 | 0", 1)]
    [TestCase("if m < n | m + 2 | m + 1", 0)]
    [TestCase("if m <= n | m + 1 | 0", 0)]
    [TestCase("when m < n:\n    m := n\n    m + 1", 0)]
    public void Only_a_step_of_one_below_a_limit_has_a_ceiling(string body, int count) =>
        Stage.Lowered($"fun f(m, n):\n  {body}").Named("f").Operations<CallPrimitive>().Count(call => call.Ceiling is not null)
            .ShouldBe(count);

    [Test]
    public void A_limit_beyond_64_bits_does_not_excuse_the_check() =>
        "for i in [9223372036854775807]: when i < 1e30: println(i + 1)".ShouldPrint("9223372036854775808");
}
