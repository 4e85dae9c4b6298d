using Moe.Runtime;
using static Moe.Tests.Runtime.Make;

namespace Moe.Tests.Runtime;

internal sealed class EqualityTests
{
    private static readonly Dictionary<string, Func<Value, Value>> Wrappers = new()
    {
        ["list"] = inner => Value.List(1, inner),
        ["pair"] = inner => Call("pair", inner, 1),
        ["array"] = inner => Call("Array", inner),
        ["record"] = inner => Fields(("a", inner)),
        ["variant"] = Option.Some,
        ["map value"] = inner => Call("#%map", "k", inner),
        ["map key"] = inner => Call("#%mutable_map", inner, 1),
    };

    [Test]
    public void Different_values_are_equal_only_to_their_own_copies()
    {
        static Value[] Samples() =>
        [
            0, 1, 1.0, 0.0, -0.0, double.NaN, true, false, Value.Void, "", new string('a', 1), Name("a"),
            Int("100000000000000000000"),
            Value.List(), Value.List(1), Value.List(1, 2), Call("Array"), Call("Array", 1, 2), Call("pair", 1, 2), Call("box", 1),
            Option.Some(1), Option.None, Fields(), Fields(("v", 1)), Fields(("w", 1)), Call("#%map"), Call("#%mutable_map"),
            Call("#%map", 1, 2), Call("#%map", 1, 3), Call("#%map", Value.List(1), 2), Call("#%map", Value.List(2), 2),
        ];
        foreach ((int i, Value a) in Samples().Index())
        {
            foreach ((int j, Value b) in Samples().Index())
                (a == b).ShouldBe(i == j, $"{a} and {b}");

            a.GetHashCode().ShouldBe(Samples()[i].GetHashCode());
        }
    }

    [Test]
    public void The_order_of_fields_and_keys_does_not_count()
    {
        ShouldBeAlike(Fields(("a", 1), ("b", 2)), Fields(("b", 2), ("a", 1)));
        ShouldBeAlike(Call("#%map", "a", 1, Value.List(2), 2), Call("#%map", Value.List(2), 2, "a", 1));
    }

    [Test]
    public void All_NaNs_are_one_value() => ShouldBeAlike(double.NaN, -double.NaN);

    [Test]
    public void Deep_data_takes_no_stack([ValueSource(nameof(WrapperNames))] string kind)
    {
        Value Deep(Value innermost) => Nest(20_000, innermost, Wrappers[kind]);
        Value one = Deep(1);
        ShouldBeAlike(one, Deep(1));
        (one == Deep(2)).ShouldBeFalse();
        one.ToString().Length.ShouldBeGreaterThan(20_000);
    }

    [Test]
    public void Cycles_are_equal_when_they_unfold_alike()
    {
        ShouldBeAlike(Ring(1, 2), Ring(1, 2, 1, 2, 1, 2));
        (Ring(1) == Ring([.. Enumerable.Repeat<Value>(1, 5000), 2])).ShouldBeFalse();
    }

    [Test]
    public void Shared_structure_is_not_unfolded()
    {
        static Value Doubling() => Nest(200, 1, inner => Value.List(inner, inner));
        ShouldBeAlike(Doubling(), Doubling());
    }

    [Test]
    public void Keys_that_share_a_hash_are_told_apart()
    {
        static Value Key(int last) => Nest(100, last, inner => Value.List(inner));
        Key(1).GetHashCode().ShouldBe(Key(2).GetHashCode());
        ShouldBeAlike(Call("#%map", Key(1), "a", Key(2), "b"), Call("#%map", Key(2), "b", Key(1), "a"));
        (Call("#%map", Key(1), "a", Key(2), "b") == Call("#%map", Key(1), "b", Key(2), "a")).ShouldBeFalse();
    }

    [Test]
    public void Maps_that_are_their_own_keys_compare()
    {
        static Value Knot()
        {
            (Value first, Value second) = (Call("box", 1), Call("box", 2));
            Value map = Call("#%mutable_map", first, 0, second, 0);
            Call("set_box", first, map);
            Call("set_box", second, map);
            return map;
        }

        ShouldBeAlike(Knot(), Knot());
    }

    [TestCase("#%map")]
    [TestCase("#%mutable_map")]
    public void Keys_come_in_the_order_in_which_they_were_added(string maker) =>
        Call("map_keys", Call(maker, "z", 1, 5, 2, Name("a"), 3, "z", 4)).ShouldBe(Value.List("z", 5, Name("a")));

    [Test]
    public void The_hash_of_a_string_is_the_same_in_every_run() => ((Value)"hello, world").GetHashCode().ShouldBe(202593722);

    private static string[] WrapperNames() => [.. Wrappers.Keys];

    private static void ShouldBeAlike(Value a, Value b)
    {
        (a == b).ShouldBeTrue();
        a.GetHashCode().ShouldBe(b.GetHashCode());
    }
}
