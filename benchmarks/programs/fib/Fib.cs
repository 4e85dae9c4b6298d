namespace Moe.Benchmarks.Programs;

/// <summary>Integer recursion: the Fibonacci and Takeuchi functions.</summary>
internal static class Fib
{
    public static void Run()
    {
        Console.WriteLine(Fibonacci(38));
        Console.WriteLine(Tak(30, 20, 10));
    }

    private static long Fibonacci(long n) => n < 2 ? n : Fibonacci(n - 1) + Fibonacci(n - 2);

    private static long Tak(long x, long y, long z) => y < x ? Tak(Tak(x - 1, y, z), Tak(y - 1, z, x), Tak(z - 1, x, y)) : z;
}
