namespace Moe.Benchmarks.Programs;

/// <summary>Lists: mapping, filtering, appending and folding, in a quicksort.</summary>
internal static class Lists
{
    public static void Run() => Console.WriteLine(Checksum(Map(Trial, Range(3000))));

    private static long Trial(long salt) => Checksum(Reverse(Quicksort(Map(i => ((i * 7919) + salt) % 1009, Range(1000)))));

    private static Cons? Quicksort(Cons? items) => items is (long pivot, var others)
        ? Append(Quicksort(Filter(x => x < pivot, others)), new Cons(pivot, Quicksort(Filter(x => x >= pivot, others))))
        : null;

    private static long Checksum(Cons? items) => Fold((x, sum) => ((sum * 31) + x) % 1000003, 0L, items);

    private static Cons? Reverse(Cons? items) => Fold<Cons?>((x, rest) => new Cons(x, rest), null, items);

    private static Cons? Map(Func<long, long> f, Cons? items) =>
        items is null ? null : new Cons(f(items.First), Map(f, items.Rest));

    private static Cons? Append(Cons? front, Cons? back) =>
        front is null ? back : new Cons(front.First, Append(front.Rest, back));

    private static Cons? Filter(Func<long, bool> keep, Cons? items)
    {
        while (items is not null && !keep(items.First))
            items = items.Rest;

        return items is null ? null : new Cons(items.First, Filter(keep, items.Rest));
    }

    private static T Fold<T>(Func<long, T, T> f, T soFar, Cons? items)
    {
        for (; items is not null; items = items.Rest)
            soFar = f(items.First, soFar);

        return soFar;
    }

    private static Cons? Range(long count)
    {
        Cons? items = null;
        while (count > 0)
            items = new Cons(--count, items);

        return items;
    }

    private sealed record Cons(long First, Cons? Rest);
}
