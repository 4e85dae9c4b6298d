using System.Globalization;
using CsCheck;

namespace Moe.Tests.Properties;

/// <summary>Random choices for a generator that is written as plain recursive code.</summary>
internal sealed class Dice(PCG random)
{
    public int Below(int limit) => (int)random.Next((uint)limit);

    public bool OneIn(int chances) => Below(chances) == 0;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Below(choices.Count)];

    /// <summary>Runs one of the makers.</summary>
    public T Roll<T>(params Func<T>[] makers) => Pick(makers)();

    public List<T> Several<T>(int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, least + Below(most - least + 1)).Select(_ => make())];

    /// <summary>
    /// Checks a property on the cases with the seeds from <c>MOE_RANDOM_FIRST</c> (or 0) on. There are <c>MOE_RANDOM_CASES</c>
    /// of them, or <paramref name="quickCount"/>. CsCheck prints the case that fails.
    /// </summary>
    public static void Check<T>(Func<Dice, T> make, int quickCount, Action<T> property)
        where T : notnull
    {
        int first = Setting("MOE_RANDOM_FIRST") ?? 0;
        int count = Setting("MOE_RANDOM_CASES") ?? quickCount;
        for (int i = first; i < first + count; i++)
        {
            string seed = new PCG(stream: 1, seed: (ulong)i).ToString();
            new Generator<T>(make).Sample(property, seed: seed, iter: 1, threads: 1, print: made => $"case {i}:\n{made}");
        }

        TestContext.Out.WriteLine($"{count} cases");
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    private sealed class Generator<T>(Func<Dice, T> make) : Gen<T>
        where T : notnull
    {
        public override T Generate(PCG pcg, Size? min, out Size size)
        {
            T made = make(new Dice(pcg));
            size = new Size((ulong)made.ToString()!.Length);
            return made;
        }
    }
}
