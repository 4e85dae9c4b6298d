using System.Runtime.CompilerServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>
/// How <c>for</c> walks a sequence without allocating. A cursor on a list is what is left of the list. A cursor on an array is
/// the array, with the index in the bits that a reference leaves unused.
/// </summary>
public static class Cursors
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Start(Value sequence, string site) =>
        Kinds.IsList(sequence) || Kinds.IsArray(sequence) ? new Value(sequence.Reference) : StartOther(sequence, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasItem(Value cursor) =>
        cursor.Reference is Cons || (Kinds.IsArray(cursor) && cursor.Bits < Unsafe.As<Value[]>(cursor.Reference)!.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Item(Value cursor, string site) =>
        cursor.Reference is Cons cons ? cons.Head
        : IsInArray(cursor) ? Unsafe.As<Value[]>(cursor.Reference)![cursor.Bits]
        : throw NoItem(cursor, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Next(Value cursor, string site) =>
        cursor.Reference is Cons cons ? new Value(cons.Tail)
        : IsInArray(cursor) ? new Value(cursor.Reference, cursor.Bits + 1)
        : throw NoItem(cursor, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInArray(Value cursor) =>
        Kinds.IsArray(cursor) && cursor.Bits < Unsafe.As<Value[]>(cursor.Reference)!.Length;

    private static Value StartOther(Value sequence, string site) =>
        throw Errors.Wrong("for", "not a list or an array", sequence, site);

    private static MoeException NoItem(Value cursor, string site) => Errors.Wrong("for", "no item is left", cursor, site);
}
