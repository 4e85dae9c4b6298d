using Moe.Runtime;
using Moe.Runtime.Primitives;
using static Moe.Tests.Runtime.Make;

namespace Moe.Tests.Runtime;

internal sealed class ValueTests
{
    [Test]
    public void Values_convert_both_ways()
    {
        ((long)(Value)7).ShouldBe(7);
        ((double)(Value)1.5).ShouldBe(1.5);
        ((double)(Value)2).ShouldBe(2.0);
        ((bool)(Value)true).ShouldBeTrue();
        ((string)(Value)"a").ShouldBe("a");
        ((Value)(string?)null).ShouldBe(Value.Void);
    }

    [Test]
    public void A_wrong_conversion_shows_the_value()
    {
        Should.Throw<InvalidCastException>(() => (long)(Value)"7").Message
            .ShouldBe("The Moe value \"7\" is not an Int that fits 64 bits.");
        Should.Throw<InvalidCastException>(() => (long)Int("9223372036854775808"));
        Should.Throw<InvalidCastException>(() => (bool)(Value)0);
        Should.Throw<InvalidCastException>(() => Value.Void.ToArray());
    }

    [Test]
    public void Lists_fields_and_functions_are_within_reach()
    {
        Value reverse = new(PrimitiveTable.Find("reverse")!.Function);
        reverse.Call(Value.List(1, "b")).ToArray().ShouldBe(["b", 1]);
        Fields(("x", 3)).GetField("x").ShouldBe((Value)3);
        Option.Some(4).GetField("v").ShouldBe((Value)4);
        Should.Throw<MoeException>(() => Fields().GetField("x")).Message.ShouldBe(".x: no such field: {}");
        Should.Throw<MoeException>(() => Value.Void.Call()).Message.ShouldContain("not a function");
    }
}
