using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>For compiled variables that are kept in an array, or that may be used too early.</summary>
internal static class Frames
{
    public static Value New(Value length) => new(new Value[length.Bits]);

    /// <summary>Follows the link in the first slot of each frame.</summary>
    public static Value Outer(Value frame, Value levels)
    {
        for (long i = 0; i < levels.Bits; i++)
            frame = ((Value[])frame.Reference!)[0];

        return frame;
    }

    /// <summary>The caller has checked the index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Value ItemAt(Value[] array, long index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (nint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value RequireDefined(Value content, Value name, string site) =>
        content.Reference != Tag.Unset ? content : throw Errors.Uninitialized((string)name.Reference!, site);
}
