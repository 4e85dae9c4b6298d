namespace Moe.Benchmarks.Programs;

/// <summary>A tight integer loop with division and remainder: the longest Collatz chain.</summary>
internal static class Collatz
{
    public static void Run() => Console.WriteLine(LongestChain(500000));

    private static long LongestChain(long limit)
    {
        long best = 0;
        for (long start = 1; start < limit; start++)
            best = Math.Max(best, ChainLength(start));

        return best;
    }

    private static long ChainLength(long start)
    {
        long n = start;
        long steps = 1;
        while (n != 1)
        {
            n = n % 2 == 0 ? n / 2 : (3 * n) + 1;
            steps++;
        }

        return steps;
    }
}
