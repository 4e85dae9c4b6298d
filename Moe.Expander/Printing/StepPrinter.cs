using System.Text;

namespace Moe.Expander.Printing;

/// <summary>The text of one step of <c>moe expand --steps</c>. It ends in a line end.</summary>
internal static class StepPrinter
{
    private const string Bold = "\e[1m";
    private const string Green = "\e[32m";
    private const string Plain = "\e[0m";
    private const int LabelWidth = 10;
    private const int Width = 100 - LabelWidth;

    public static string Print(MacroStep step, int number, bool colour)
    {
        string title = $"step {number}: {step.Macro}{Position(step.Use)}";
        var text = new StringBuilder(colour ? $"{Bold}{title}{Plain}\n" : $"{title}\n");
        if (step.Rule is { } rule)
            AddField(text, $"rule {rule.Number}", SyntaxLayout.Print(rule.Source, Width));

        AddField(text, "before", SyntaxLayout.Print(step.Before, Width));
        AddField(
            text, "after", step.After.Size == 0 ? "(nothing)" : SyntaxLayout.Print(step.After, Width, colour ? Highlight : null));
        return text.ToString();

        string Highlight(Term term, string spelling) => term.Scopes.Contains(step.Mark) ? $"{Green}{spelling}{Plain}" : spelling;
    }

    private static string Position(SourceSpan use) =>
        use.File?.PositionOf(use.Start) is (int line, int column) ? $" at {use.File.Path}({line},{column})" : "";

    private static void AddField(StringBuilder text, string label, string lines)
    {
        foreach (string line in lines.TrimEnd('\n').Split('\n'))
        {
            text.Append($"  {label}".PadRight(LabelWidth - 1)).Append(' ').Append(line).Append('\n');
            label = "";
        }
    }
}
