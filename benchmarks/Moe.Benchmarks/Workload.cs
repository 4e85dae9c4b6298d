namespace Moe.Benchmarks;

/// <summary>One folder of <c>benchmarks/programs</c>: the same program in each language.</summary>
internal sealed record Workload(string Name, Kind Kind)
{
    public static readonly ImmutableArray<Workload> All =
    [
        new("fib", Kind.Numeric),
        new("collatz", Kind.Numeric),
        new("integrate", Kind.Numeric),
        new("matrix", Kind.Numeric),
        new("globals", Kind.Numeric),
        new("search", Kind.Numeric),
        new("lists", Kind.Allocating),
        new("tree", Kind.Allocating),
        new("evaluator", Kind.Allocating),
        new("cps", Kind.Allocating),
        new("words", Kind.Allocating),
        new("escape", Kind.Apart),
    ];
}

/// <summary>Which targets a program counts toward.</summary>
internal enum Kind
{
    /// <summary>Time against Chez Scheme, and against C#.</summary>
    Numeric,

    /// <summary>Time against Chez Scheme, and memory against Racket.</summary>
    Allocating,

    /// <summary>None.</summary>
    Apart,
}
