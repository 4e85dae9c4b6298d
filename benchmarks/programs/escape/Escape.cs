namespace Moe.Benchmarks.Programs;

/// <summary>A continuation that is passed to another function, which escapes through it.</summary>
internal static class Escape
{
    public static void Run() => Console.WriteLine(SumOfFinds(500000));

    private static long SumOfFinds(long searches)
    {
        List<long> items = [.. Enumerable.Range(0, 900).Select(i => (long)i)];
        long sum = 0;
        for (long n = 0; n < searches; n++)
            sum += FirstAbove(items, n % 1000);

        return sum;
    }

    private static long FirstAbove(List<long> items, long threshold)
    {
        try
        {
            ReportAbove(items, threshold, item => throw new FoundException(item));
            return -1;
        }
        catch (FoundException found)
        {
            return found.Item;
        }
    }

    private static void ReportAbove(List<long> items, long threshold, Action<long> found)
    {
        foreach (long item in items)
        {
            if (item > threshold)
                found(item);
        }
    }

    private sealed class FoundException(long item) : Exception
    {
        public long Item { get; } = item;
    }
}
