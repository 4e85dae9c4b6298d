using System.Globalization;
using System.Text;

namespace Moe.Syntax;

/// <summary>The line on which a span starts, made fit for a terminal, and the cells that the span covers in it.</summary>
/// <param name="Text">The line, or a window of a long one, with spaces for tabs and a stand-in for control characters.</param>
/// <param name="Indent">The number of cells before the span.</param>
/// <param name="Width">The number of cells in the span, at least 1.</param>
internal readonly record struct Excerpt(string Text, int Indent, int Width)
{
    private const int Window = 160;
    private const int LeadIn = 60;
    private const int TabStop = 4;

    public static Excerpt Of(SourceFile file, int start, int length)
    {
        ReadOnlySpan<char> line = file.Text.AsSpan(start - (file.PositionOf(start).Column - 1));
        int from = start - (file.Text.Length - line.Length);
        if (line.IndexOfAny('\n', '\r') is >= 0 and int lineEnd)
            line = line[..lineEnd];

        int first = line.Length > Window && from > Window - LeadIn ? Boundary(line, from - LeadIn) : 0;
        int last = Boundary(line, first + Window);
        from = Math.Min(from, last);
        int to = Math.Min(from + length, last);

        var text = new StringBuilder(first > 0 ? "…" : "");
        int indent = Show(line[first..from], text, text.Length);
        int end = Show(line[from..to], text, indent);
        Show(line[to..last], text, end);
        text.Append(last < line.Length ? "…" : "");
        return new Excerpt(text.ToString().TrimEnd(' '), indent, Math.Max(1, end - indent));
    }

    /// <summary>The text if it is no longer than <paramref name="maxLength"/>, or else that much and <c>…</c>.</summary>
    public static string Shorten(string text, int maxLength) =>
        text.Length <= maxLength ? text : string.Concat(text.AsSpan(0, Boundary(text, maxLength)), "…");

    private static int Boundary(ReadOnlySpan<char> text, int index) =>
        index >= text.Length ? text.Length : index > 0 && char.IsLowSurrogate(text[index]) ? index - 1 : index;

    /// <summary>Appends a part of the line, which starts at <paramref name="cell"/>, and gives the cell after it.</summary>
    private static int Show(ReadOnlySpan<char> part, StringBuilder text, int cell)
    {
        while (!part.IsEmpty)
        {
            Rune.DecodeFromUtf16(part, out Rune rune, out int length);
            int width = 1;
            if (Emoji.LengthAt(part) is > 0 and int emoji)
            {
                text.Append(part[..emoji]);
                (length, width) = (emoji, 2);
            }
            else if (rune.Value == '\t')
            {
                width = TabStop - (cell % TabStop);
                text.Append(' ', width);
            }
            else if (Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator)
            {
                text.Append('\uFFFD');
            }
            else
            {
                text.Append(rune.ToString());
                width = CellsOf(rune);
            }

            cell += width;
            part = part[length..];
        }

        return cell;
    }

    // Marks and the later parts of a Korean syllable sit on the letter before them. East Asian scripts are twice as wide.
    private static int CellsOf(Rune rune) => rune.Value switch
    {
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => 0,
        >= 0x1160 and <= 0x11FF => 0,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) => 2,
        (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF00 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
