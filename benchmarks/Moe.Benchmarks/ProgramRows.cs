namespace Moe.Benchmarks;

/// <summary>
/// The time and the memory of compiled programs. Each language's time for a hello world is taken off its times.
/// </summary>
internal sealed class ProgramRows(Bench bench, Report report)
{
    private const double Megabyte = 1 << 20;

    public void Measure(IReadOnlyList<Workload> programs, bool withMemory)
    {
        if (programs.Count == 0)
            return;

        double?[] startUp = bench.Time(Commands("hello", bench.CSharp()));
        List<Result> results = [];
        foreach (Workload program in programs)
        {
            Console.Error.WriteLine($"Running {program.Name}");
            Command?[] commands = Commands(program.Name, bench.CSharp(program.Name));
            double?[] times = [.. bench.Time(commands).Zip(startUp, (whole, start) => whole - start)];
            report.AddTimes(program.Name, moe: times[0], chez: times[1], racket: times[2], csharp: times[3]);
            bool hasMemory = withMemory && program.Kind == Kind.Allocating;
            double? memory = hasMemory ? CompareMemory(program, commands[0]!, commands[2]) : null;
            results.Add(new Result(program, times[0] / times[1], times[0] / times[3], memory));
        }

        Summarise([.. results.Where(result => result.Program.Kind != Kind.Apart)]);
    }

    private Command?[] Commands(string name, Command csharp) =>
    [
        bench.MoeBuild(bench.SourceOf(name, name + ".moe")).Compiled(),
        bench.ChezBuild(bench.SourceOf(name, name + ".ss"))?.Compiled(),
        bench.RacketBuild(bench.SourceOf(name, name + ".rkt"))?.Compiled(),
        csharp,
    ];

    private double? CompareMemory(Workload program, Command moe, Command? racket)
    {
        double ours = moe.Run(watchesMemory: true).PeakBytes / Megabyte;
        double? theirs = racket?.Run(watchesMemory: true).PeakBytes / Megabyte;
        report.AddMemory(program.Name, ours, theirs);
        return ours / theirs;
    }

    private void Summarise(List<Result> results)
    {
        double? meanLogarithm = results.Average(result => result.ToChez is { } ratio ? Math.Log(ratio) : (double?)null);
        if (meanLogarithm is { } mean)
            report.AddRatio("Run time against Chez, geometric mean", Math.Exp(mean), atMost: 1.0, $"{results.Count} programs");

        AddWorst("Run time against Chez, worst", results, result => result.ToChez, atMost: 2.5);
        IEnumerable<Result> numeric = results.Where(result => result.Program.Kind == Kind.Numeric);
        AddWorst("Numeric programs against C#, worst", numeric, result => result.ToCSharp, atMost: 1.5);
        AddWorst("Peak memory against Racket, worst", results, result => result.MemoryToRacket, atMost: 1.5);
    }

    private void AddWorst(string what, IEnumerable<Result> results, Func<Result, double?> ratio, double atMost)
    {
        if (results.MaxBy(ratio) is { } worst)
            report.AddRatio(what, ratio(worst), atMost, worst.Program.Name);
    }

    private sealed record Result(Workload Program, double? ToChez, double? ToCSharp, double? MemoryToRacket);
}
