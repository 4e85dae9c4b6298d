namespace Moe.Benchmarks.Programs;

/// <summary>Top-level variables that are assigned: a random walk.</summary>
internal static class Globals
{
    private static long seed = 42;
    private static long position;
    private static long farthest;
    private static long returns;

    public static void Run()
    {
        for (long i = 0; i < 30000000; i++)
            Step();

        Console.WriteLine(position);
        Console.WriteLine(farthest);
        Console.WriteLine(returns);
    }

    private static long RandomBelow(long limit)
    {
        seed = seed * 48271 % 2147483647;
        return seed % limit;
    }

    private static void Step()
    {
        position += RandomBelow(3) - 1;
        if (position > farthest)
            farthest = position;
        if (position == 0)
            returns++;
    }
}
