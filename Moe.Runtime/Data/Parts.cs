using Moe.Runtime.CompilerServices;

namespace Moe.Runtime;

/// <summary>One view of all data that has a fixed number of parts, for the walks that compare, hash and print it.</summary>
internal static class Parts
{
    /// <summary>The number of parts, or -1 for a list, a map or a value that holds no others.</summary>
    public static int CountOf(object? data) => data switch
    {
        Value[] items => items.Length,
        Pair => 2,
        Box => 1,
        Record record => record.Values.Length,
        Variant variant => variant.Shape.Fields.Length,
        _ => -1,
    };

    public static Value Get(object data, int index) => data switch
    {
        Value[] items => items[index],
        Pair pair => index == 0 ? pair.First : pair.Second,
        Box box => box.Value,
        Record record => record.Values[index],
        _ => ((Variant)data).GetField(index),
    };

    public static bool IsContainer(object? data) => data is Cons or Value[] or Pair or Box or Record or Variant or MoeMap;
}
