namespace Moe.Tests.Properties;

/// <summary>
/// The syntax matcher skips what it has tried. This one tries every split, longest first, and must get the same.
/// </summary>
public sealed class NaiveSyntaxPatternTests
{
    private static readonly string[] Terms = ["a", "b", "1"];
    private static readonly string[] Parts = [.. Terms, "%x", "%x", "%x ...", "a ...", "%(x :: Int)", "%(x :: Identifier) ..."];

    [Test]
    public void The_matcher_agrees_with_plain_backtracking() => Dice.Check(Sample, quickCount: 60, sample =>
        new TestProgram(sample.Source).Run(Engine.Interpreted).ShouldSucceed().ShouldBe(sample.Printed));

    private static (string Source, string Printed) Sample(Dice dice)
    {
        string[] parts =
            [.. dice.Several(1, 5, () => dice.Pick(Parts)).Select((part, i) => string.Join($"x{i}", part.Split('x')))];
        string names = string.Join(", ", parts.Select((part, i) => part.Contains('x') ? $"x{i}" : null).OfType<string>());
        List<string[]> inputs = dice.Several(20, 20, () => dice.Several(0, 7, () => dice.Pick(Terms)).ToArray());
        return (
            $"fun f(s):\n  match s\n  | '{string.Join(' ', parts)}': [{names}]\n  | ~else: #false\n"
                + string.Concat(inputs.Select(input => $"f('{string.Join(' ', input)}')\n")),
            string.Concat(
                inputs.Select(input => Match(parts, input) is { } bound ? $"[{string.Join(", ", bound)}]\n" : "#false\n")));
    }

    private static string[]? Match(string[] parts, string[] input)
    {
        if (parts is not [string part, .. string[] later])
            return input.Length == 0 ? [] : null;

        bool repeats = part.EndsWith("...", StringComparison.Ordinal);
        bool isRun = !repeats && part.StartsWith("%x", StringComparison.Ordinal);
        for (int count = repeats || isRun ? input.Length : Math.Min(1, input.Length); count >= (repeats ? 0 : 1); count--)
        {
            if (!input[..count].All(term => Fits(part, term)) || Match(later, input[count..]) is not { } rest)
                continue;

            string bound = repeats
                ? $"[{string.Join(", ", input[..count].Select(term => $"'{term}'"))}]"
                : $"'{string.Join(' ', input[..count])}'";
            return part.Contains('x') ? [bound, .. rest] : rest;
        }

        return null;
    }

    private static bool Fits(string part, string term) =>
        part.Contains("Int", StringComparison.Ordinal) ? term == "1"
        : part.Contains("Identifier", StringComparison.Ordinal) ? term != "1"
        : part[0] == '%' || part[0] == term[0];
}
