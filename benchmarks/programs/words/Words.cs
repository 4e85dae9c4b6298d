namespace Moe.Benchmarks.Programs;

/// <summary>Strings and maps: making words from syllables, and counting them.</summary>
internal static class Words
{
    private static readonly string[] Syllables = ["ka", "lo", "mi", "nu", "pe", "ra", "si", "to", "vu", "we", "yo", "zan"];

    public static void Run()
    {
        Dictionary<string, long> counts = CountWords(1500000);
        Console.WriteLine(counts.Count);
        Console.WriteLine(counts.Sum(entry => entry.Value * entry.Value * entry.Key.Length));
    }

    private static string Word(long number) => number < 12 ? Syllables[number] : Word(number / 12) + Syllables[number % 12];

    private static Dictionary<string, long> CountWords(long total)
    {
        Dictionary<string, long> counts = [];
        long seed = 7;
        for (long i = 0; i < total; i++)
        {
            seed = seed * 48271 % 2147483647;
            string key = Word(seed % 20000);
            counts[key] = counts.GetValueOrDefault(key) + 1;
        }

        return counts;
    }
}
