using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>Makes a compiled program's constants from the text that stands for them.</summary>
internal static class Constants
{
    public const string TextResource = "texts";

    /// <summary>Takes two's complement digits in hexadecimal, which take linear time to write and to read.</summary>
    public static object Integer(string digits) =>
        BigInteger.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    /// <summary>Takes each name as two characters for its length, low half first, and then its text.</summary>
    public static Symbol[] Symbols(string names)
    {
        List<Symbol> symbols = [];
        for (int at = 0; at < names.Length; at += 2 + symbols[^1].Name.Length)
            symbols.Add(Symbol.Of(names.Substring(at + 2, names[at] | (names[at + 1] << 16))));

        return [.. symbols];
    }

    /// <summary>
    /// The strings that were too many or too long to be literals: a count, and then each one's length and UTF-16.
    /// </summary>
    public static string[] Texts(RuntimeTypeHandle owner)
    {
        using var reader = new BinaryReader(Type.GetTypeFromHandle(owner)!.Assembly.GetManifestResourceStream(TextResource)!);
        var texts = new string[reader.ReadInt32()];
        for (int i = 0; i < texts.Length; i++)
            texts[i] = string.Create(reader.ReadInt32(), reader.BaseStream, Read);

        return texts;

        static void Read(Span<char> text, Stream from) => from.ReadExactly(MemoryMarshal.AsBytes(text));
    }
}
