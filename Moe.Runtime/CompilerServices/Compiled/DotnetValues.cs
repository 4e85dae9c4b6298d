using System.Runtime.CompilerServices;
using Moe.Runtime.Interop;

namespace Moe.Runtime.CompilerServices;

/// <summary>The conversions around a direct call of a .NET method. The commonest types go without a box.</summary>
public static class DotnetValues
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToDouble(Value value, string who, string site) => Expect.Float(value, who, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ToInt64(Value value, string who, string site) =>
        value.IsSmallInt ? value.Bits : (long)ToObject(value, typeof(long).TypeHandle, who, site)!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToInt32(Value value, string who, string site) =>
        value.IsSmallInt && value.Bits == (int)value.Bits
            ? (int)value.Bits
            : (int)ToObject(value, typeof(int).TypeHandle, who, site)!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? ToText(Value value, string who, string site) =>
        value.Reference as string ?? (string?)ToObject(value, typeof(string).TypeHandle, who, site);

    public static object? ToObject(Value value, RuntimeTypeHandle type, string who, string site) =>
        Converter.For(Type.GetTypeFromHandle(type)!).ConvertOrFail(value, who, site);

    public static Value FromDouble(double result) => result;

    public static Value FromInt64(long result) => result;

    public static Value FromObject(object? result) => DotnetObject.ToMoe(result);
}
