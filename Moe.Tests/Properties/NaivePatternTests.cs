namespace Moe.Tests.Properties;

/// <summary>
/// Both engines run the same compiled patterns, so they could be wrong together. Here each random pattern comes with the plainest
/// matcher for it, and Moe must choose the same clause and bind the same values.
/// </summary>
public sealed class NaivePatternTests
{
    [Test]
    public void Compiled_patterns_agree_with_a_naive_matcher() => Dice.Check(Sample, quickCount: 300, sample =>
        new TestProgram(sample.Source).Run(Engine.Interpreted).ShouldSucceed().ShouldBe(sample.Printed));

    private static (string Source, string Printed) Sample(Dice dice)
    {
        List<Data> values = dice.Several(6, 6, () => RandomData(dice, depth: 3));

        // Patterns are drawn after the values, so that many match and many begin alike.
        List<Pattern> clauses = dice.Several(1, 6, () => new PatternMaker(dice).Like(dice.Pick(values), binds: true));
        string source = "type T | t(a, b)\nfun f(v):\n  match v\n"
            + string.Concat(
                clauses.Select((clause, i) => $"  | {clause.Text}: [{string.Join(", ", [$"{i}", .. clause.Names])}]\n"))
            + "  | ~else: []\n" + string.Concat(values.Select(value => $"f({value})\n"));
        return (source, string.Concat(values.Select(value => $"{Expected(value)}\n")));

        Data Expected(Data value) => new("list", clauses
            .Select((clause, i) => clause.Match(value) is { } bound ? (List<Data>)[new Data($"{i}", []), .. bound] : null)
            .FirstOrDefault(result => result is not null) ?? []);
    }

    private static Data RandomData(Dice dice, int depth)
    {
        string kind = depth == 0 || dice.OneIn(4)
            ? dice.Pick("0", "1", "#'s")
            : dice.Pick("list", "list", "Array", "pair", "t", "box", "record");
        (int least, int most) = kind switch
        {
            "list" or "Array" => (0, 4),
            "pair" or "t" or "record" => (2, 2),
            "box" => (1, 1),
            _ => (0, 0),
        };
        return new Data(kind, dice.Several(least, most, () => RandomData(dice, depth - 1)));
    }

    private static string Spell(string kind, IEnumerable<object> parts) => kind switch
    {
        "list" => $"[{string.Join(", ", parts)}]",
        "record" => $"{{{string.Join(", ", parts.Select((part, i) => $"{(char)('a' + i)}: {part}"))}}}",
        "Array" or "pair" or "t" or "box" => $"{kind}({string.Join(", ", parts)})",
        _ => kind,
    };

    private sealed record Data(string Kind, List<Data> Parts)
    {
        public override string ToString() => Spell(Kind, Parts);
    }

    /// <param name="Match">Gives the value of each name, or null.</param>
    private sealed record Pattern(string Text, List<string> Names, Func<Data, List<Data>?> Match);

    private sealed class PatternMaker(Dice dice)
    {
        private int variables;

        public Pattern Like(Data model, bool binds) => dice.Below(12) switch
        {
            0 => new Pattern("_", [], _ => []),
            1 or 2 when binds => Variable($"x{++variables}"),
            3 => Both(Like(model, binds), Like(model, binds)),
            4 => Either(model, binds),
            5 => Not(Like(RandomData(dice, 1), binds: false)),
            6 => new Pattern("satisfies(is_list)", [], value => value.Kind == "list" ? [] : null),
            7 or 8 when model is { Kind: "list" or "Array", Parts.Count: > 0 } => Stretchy(model, binds),
            _ => Rigid(model.Kind, model.Parts.ConvertAll(part => Like(part, binds))),
        };

        private static Pattern Variable(string name) => new(name, [name], value => [value]);

        private static List<Data>? All(IEnumerable<List<Data>?> matches) =>
            matches.Aggregate((List<Data>?)[], (bound, more) => bound is null || more is null ? null : [.. bound, .. more]);

        private static Pattern Both(Pattern a, Pattern b) =>
            new($"({a.Text} && {b.Text})", [.. a.Names, .. b.Names], value => All([a.Match(value), b.Match(value)]));

        private static Pattern Not(Pattern a) => new($"! {a.Text}", [], value => a.Match(value) is null ? [] : null);

        private static Pattern Rigid(string kind, List<Pattern> parts) => new(
            Spell(kind, parts.Select(part => part.Text)),
            [.. parts.SelectMany(part => part.Names)],
            value => (value.Kind == kind || (kind, value.Kind) is ("record", "t")) && value.Parts.Count == parts.Count
                ? All(parts.Zip(value.Parts, (part, item) => part.Match(item)))
                : null);

        private Pattern Either(Data model, bool binds)
        {
            (Pattern a, Pattern b) = (Like(RandomData(dice, 2), binds: false), Like(model, binds: false));
            if (binds && model.Parts.Count > 0)
            {
                Pattern shared = Variable($"x{++variables}");
                int at = dice.Below(model.Parts.Count);
                a = Both(a, shared);
                b = Rigid(model.Kind, [.. model.Parts.Select((part, i) => i == at ? shared : Like(part, binds: false))]);
            }

            return new Pattern($"({a.Text} || {b.Text})", a.Names, value => a.Match(value) ?? b.Match(value));
        }

        private Pattern Stretchy(Data model, bool binds)
        {
            int start = dice.Below(model.Parts.Count);
            List<Pattern> front = model.Parts[..start].ConvertAll(part => Like(part, binds));
            Pattern item = Like(model.Parts[start], binds);
            List<Pattern> back = dice.Several(0, 1, () => Like(model.Parts[^1], binds));
            int least = dice.Below(3);
            return new Pattern(
                Spell(model.Kind, [.. front.Select(p => p.Text), item.Text, $"... ~min {least}", .. back.Select(p => p.Text)]),
                [.. front.SelectMany(p => p.Names), .. item.Names, .. back.SelectMany(p => p.Names)],
                value =>
                {
                    if (value.Kind != model.Kind || value.Parts.Count < start + least + back.Count)
                        return null;

                    List<List<Data>?> turns = value.Parts[start..^back.Count].ConvertAll(part => item.Match(part));
                    List<Data>? lists = turns.Contains(null)
                        ? null
                        : [.. item.Names.Select((_, i) => new Data("list", turns.ConvertAll(turn => turn![i])))];
                    List<Data>? before = All(front.Zip(value.Parts, (p, part) => p.Match(part)));
                    return All([before, lists, .. back.Select(p => p.Match(value.Parts[^1]))]);
                });
        }
    }
}
