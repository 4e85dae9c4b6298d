using System.Globalization;
using System.Numerics;
using Moe.Runtime;
using Moe.Runtime.CompilerServices;
using Moe.Runtime.Primitives;

namespace Moe.Tests.Runtime;

/// <summary>Short ways to make values and to call primitives.</summary>
internal static class Make
{
    public const string Site = "main.moe(1,1)";

    public static Value Call(string name, params Value[] arguments) => PrimitiveTable.Find(name)!.Function.Call(arguments, Site);

    public static string ErrorOf(string name, params Value[] arguments) =>
        Should.Throw<MoeException>(() => Call(name, arguments)).Message;

    public static Value Int(BigInteger integer) => Values.FromInteger(integer);

    public static Value Int(string digits) => Int(BigInteger.Parse(digits, CultureInfo.InvariantCulture));

    public static Value Name(string name) => new(Symbol.Of(name));

    public static Value Fields(params (string Name, Value Value)[] fields) =>
        new(new Record([.. fields.Select(field => Symbol.Of(field.Name))], [.. fields.Select(field => field.Value)]));

    /// <summary>A value wrapped in another, again and again.</summary>
    public static Value Nest(int depth, Value innermost, Func<Value, Value> wrap) =>
        Enumerable.Range(0, depth).Aggregate(innermost, (inner, _) => wrap(inner));

    /// <summary>Boxes that hold each other in a ring, each with a label beside the next.</summary>
    public static Value Ring(params Value[] labels)
    {
        Value start = Call("box", 0);
        Value rest = labels[1..].Reverse().Aggregate(start, (next, label) => Call("box", Call("pair", label, next)));
        Call("set_box", start, Call("pair", labels[0], rest));
        return start;
    }
}
