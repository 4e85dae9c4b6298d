using System.Globalization;
using System.Numerics;
using Moe.Runtime;
using static Moe.Tests.Runtime.Make;

namespace Moe.Tests.Runtime;

internal sealed class NumberTests
{
    // Each side of every place where a fast path ends.
    private static readonly BigInteger[] Edges =
    [
        .. from bits in new[] { 0, 1, 31, 32, 53, 62, 63, 64, 100 }
           from offset in new[] { -1, 0, 1 }
           from sign in new[] { -1, 1 }
           select sign * ((BigInteger.One << bits) + offset),
    ];

    [Test]
    public void Int_arithmetic_agrees_with_unbounded_integers_at_every_edge()
    {
        foreach ((BigInteger a, BigInteger b) in Edges.SelectMany(a => Edges.Select(b => (a, b))))
        {
            Call("+", Int(a), Int(b)).ShouldBe(Int(a + b));
            Call("-", Int(a), Int(b)).ShouldBe(Int(a - b));
            Call("*", Int(a), Int(b)).ShouldBe(Int(a * b));
            Call("<", Int(a), Int(b)).ShouldBe((Value)(a < b));
            Call("==", Int(a), Int(b)).ShouldBe((Value)(a == b));
            Call("max", Int(a), Int(b)).ShouldBe(Int(BigInteger.Max(a, b)));
            if (!b.IsZero)
            {
                Call("/", Int(a), Int(b)).ShouldBe(Int(a / b));
                Call("mod", Int(a), Int(b)).ShouldBe(Int(((a % b) + b) % b));
            }
        }
    }

    [Test]
    public void Functions_of_one_Int_agree_at_every_edge()
    {
        foreach (BigInteger n in Edges)
        {
            Call("#%negate", Int(n)).ShouldBe(Int(-n));
            Call("abs", Int(n)).ShouldBe(Int(BigInteger.Abs(n)));
            Call("add1", Int(n)).ShouldBe(Int(n + 1));
            Call("sub1", Int(n)).ShouldBe(Int(n - 1));
            Call("is_odd", Int(n)).ShouldBe((Value)!n.IsEven);
            Int(n).IsSmallInt.ShouldBe(n >= long.MinValue && n <= long.MaxValue);
        }
    }

    [Test]
    public void An_Int_becomes_the_nearest_Float()
    {
        foreach (int bits in new[] { 54, 63, 64, 65, 120, 1023 })
        {
            for (int halves = 0; halves < 8; halves++)
            {
                foreach (int offset in new[] { -1, 0, 1 })
                {
                    BigInteger n = -((BigInteger.One << bits) + (new BigInteger(halves) << (bits - 53)) + offset);
                    double parsed = double.Parse(n.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
                    Call("to_float", Int(n)).ShouldBe((Value)parsed);
                }
            }
        }

        Call("to_float", Int(BigInteger.One << 1024)).ShouldBe((Value)double.PositiveInfinity);
    }

    [TestCase("9007199254740993", 9007199254740992.0, 1)]
    [TestCase("9223372036854775807", 9223372036854775808.0, -1)]
    [TestCase("9223372036854775808", 9223372036854775808.0, 0)]
    [TestCase("-100000000000000000000", -0.5, -1)]
    [TestCase("100000000000000000000", double.PositiveInfinity, -1)]
    [TestCase("0", -0.0, 0)]
    public void An_Int_and_a_Float_compare_by_exact_value(string integer, double number, int order)
    {
        Call("<", Int(integer), number).ShouldBe((Value)(order < 0));
        Call("==", Int(integer), number).ShouldBe((Value)(order == 0));
        Call("<=", number, Int(integer)).ShouldBe((Value)(order >= 0));
    }

    [TestCase("<")]
    [TestCase("<=")]
    [TestCase(">")]
    [TestCase(">=")]
    [TestCase("==")]
    public void No_comparison_holds_with_a_NaN(string comparison)
    {
        Call(comparison, double.NaN, 1).ShouldBe((Value)false);
        Call(comparison, double.NaN, double.NaN).ShouldBe((Value)false);
    }

    [TestCase(5.5, -2.0, -0.5)]
    [TestCase(-5.5, 2.0, 0.5)]
    [TestCase(-4.0, 2.0, 0.0)]
    public void Mod_of_Floats_takes_the_sign_of_the_divisor(double a, double b, double remainder) =>
        Call("mod", a, b).ShouldBe((Value)remainder);

    [Test]
    public void Powers_are_exact_for_Ints()
    {
        foreach (int radix in new[] { -4, -3, -1, 0, 1, 2, 10 })
        {
            foreach (int power in new[] { 0, 1, 2, 63, 64 })
                Call("expt", radix, power).ShouldBe(Int(BigInteger.Pow(radix, power)));
        }

        Call("expt", -2, -3).ShouldBe((Value)(-0.125));
        Call("expt", -1, Int("100000000000000000001")).ShouldBe((Value)(-1));
    }

    [Test]
    public void Huge_numbers_have_roots_and_whole_parts()
    {
        Call("sqrt", Int(BigInteger.One << 2000)).ShouldBe((Value)Math.ScaleB(1, 1000));
        Call("floor", 1e20).ShouldBe(Int("100000000000000000000"));
        Call("round", -9223372036854775808.0).ShouldBe((Value)long.MinValue);
        ErrorOf("to_int", double.PositiveInfinity).ShouldBe("to_int: not a number that an Int can hold: #inf");
    }

    [Test]
    public void What_is_too_large_to_make_is_an_error()
    {
        ErrorOf("expt", 10, 10_000_000_000).ShouldBe("expt: the result is too large");
        ErrorOf("make_array", 1_000_000_000_000, 0).ShouldBe("make_array: too large a length: 1000000000000");
        ErrorOf("range", long.MinValue, long.MaxValue).ShouldStartWith("range: too large");
        ErrorOf("string_join", Nest(2000, Value.List(), list => Call("cons", "", list)), new string('x', 1 << 20))
            .ShouldBe("string_join: the string would be too large");
    }
}
