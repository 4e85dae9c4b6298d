namespace Moe.Benchmarks.Programs;

/// <summary>Early exit from a loop by a continuation: the first item above a threshold.</summary>
internal static class Search
{
    public static void Run() => Console.WriteLine(SumOfIndexes(8000000));

    private static long SumOfIndexes(long searches)
    {
        long[] items = [.. Enumerable.Range(0, 32).Select(i => (long)i * i)];
        long sum = 0;
        for (long n = 0; n < searches; n++)
            sum += IndexAbove(items, n % 1000);

        return sum;
    }

    private static long IndexAbove(long[] items, long threshold)
    {
        for (int i = 0; i < items.Length; i++)
        {
            if (items[i] > threshold)
                return i;
        }

        return -1;
    }
}
