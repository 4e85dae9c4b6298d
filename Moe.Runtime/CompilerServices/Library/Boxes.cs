using System.Runtime.CompilerServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>The library's functions on boxes.</summary>
public static class Boxes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Make(Value content) => new(new Box(content));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Get(Value box, string site) => Open(box, "unbox", site).Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Set(Value box, Value content, string site) => Open(box, "set_box", site).Value = content;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Box Open(Value box, string who, string site) =>
        box.Reference as Box ?? throw Errors.Wrong(who, "not a box", box, site);
}
