namespace Moe.Benchmarks.Programs;

/// <summary>Continuation-passing closures: binomial coefficients.</summary>
internal static class Cps
{
    public static void Run()
    {
        long total = 0;
        for (long i = 0; i < 150000; i++)
        {
            long soFar = total;
            total = Choose(12, i % 13, ways => soFar + ways);
        }

        Console.WriteLine(total);
    }

    private static long Choose(long n, long r, Func<long, long> k) =>
        r == 0 || r == n ? k(1) : Choose(n - 1, r - 1, taken => Choose(n - 1, r, left => k(taken + left)));
}
