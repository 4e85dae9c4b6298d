using System.Globalization;
using System.Numerics;
using Moe.Runtime;
using static Moe.Tests.Runtime.Make;

namespace Moe.Tests.Runtime;

internal sealed class PrintingTests
{
    [Test]
    public void Each_kind_prints_as_it_is_written() =>
        Value.List(
            -7, 2.0, true, Value.Void, "a\n", Name("a"), Value.List(), Call("pair", 1, 2), Call("box", 1), Call("Array"),
            Fields(("a", 1), ("b", 2)), Option.None, Call("#%map", "a", 1, 2, 3), Call("#%mutable_map")).ToString().ShouldBe(
            """[-7, 2.0, #true, #void, "a\n", #'a, [], pair(1, 2), box(1), Array(), {a: 1, b: 2}, none(), """
            + """Map{"a": 1, 2: 3}, MutableMap{}]""");

    [Test]
    public void Only_a_whole_string_or_symbol_stands_bare()
    {
        Call("+&", "a", Name("b")).ShouldBe((Value)"ab");
        Call("+&", long.MinValue, Value.List("a")).ShouldBe((Value)"-9223372036854775808[\"a\"]");
        Call("#%repr", "a").ShouldBe((Value)"\"a\"");
    }

    [Test]
    public void A_value_inside_itself_is_dots_but_one_beside_itself_is_not()
    {
        Ring(1, 2).ToString().ShouldBe("box(pair(1, box(pair(2, ...))))");
        Value shared = Call("box", 1);
        Value.List(shared, shared).ToString().ShouldBe("[box(1), box(1)]");
    }

    [Test]
    public void A_message_shows_only_the_start_of_a_large_value()
    {
        ErrorOf("fst", Nest(200, 1, inner => Value.List(inner, inner))).Length.ShouldBeLessThan(250);
        ErrorOf("fst", new string('x', 1000)).ShouldEndWith("xxx...");
        ErrorOf("fst", Int(BigInteger.One << 1_000_000)).ShouldBe("fst: not a pair: #<Int of 1000001 bits>");
    }

    [Test]
    public void Nothing_depends_on_the_culture()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NegativeSign, odd.NumberFormat.NumberDecimalSeparator) = ("~", ",");
        CultureInfo usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = odd;
        try
        {
            Call("+&", -1, Value.List(-1.5, Int("-10000000000000000000"))).ShouldBe((Value)"-1[-1.5, -10000000000000000000]");
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }
}
