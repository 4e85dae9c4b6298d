using System.Diagnostics;
using System.Text;
using Moe.Syntax;

namespace Moe.Benchmarks;

/// <summary>The speed of starting, and of the compiler itself.</summary>
internal sealed class ToolRows(Bench bench, Report report)
{
    public void MeasureStart()
    {
        Console.Error.WriteLine("Starting");
        Command compiled = bench.MoeBuild(bench.SourceOf("hello", "hello.moe")).Compiled();
        double?[] times = bench.Time(compiled, bench.Moe("run", bench.SourceOf("hello", "hello_for.moe")), bench.CSharp());
        Add("A compiled hello world against C#", times[0], times[2], atMost: 1.3);
        Add("`moe run` of a hello world against C#", times[1], times[2], atMost: 4);
    }

    public void MeasureBuild()
    {
        const int Functions = 10_000;
        Console.Error.WriteLine("Building");
        Build moe = bench.MoeBuild(bench.WriteSource("macros.moe", GeneratedSources.MacroUsesInMoe(Functions)));
        Build? chez = bench.ChezBuild(bench.WriteSource("macros.ss", GeneratedSources.MacroUsesInScheme(Functions)));

        // Each is timed once, since Chez takes so long. It is the programs that must agree, not what the compilers say.
        (double? ours, double? theirs) = (moe.Compile.Run().Milliseconds, chez?.Compile.Run().Milliseconds);
        bench.Time(moe.Execute, chez?.Execute);
        Add("`moe build` of 10,000 functions with macros against Chez", ours, theirs, atMost: 1.0);
    }

    public void MeasureInterpreter()
    {
        Console.Error.WriteLine("Interpreting");
        (double?[] whole, double?[] startUp) = (TimeFibonacci(30), TimeFibonacci(1));
        Add("`fib(30)` in a macro against CPython", whole[0] - startUp[0], whole[1] - startUp[1], atMost: 1.0);
    }

    public void MeasureReader()
    {
        Console.Error.WriteLine("Reading");
        byte[] bytes = Encoding.UTF8.GetBytes(GeneratedSources.MacroUsesInMoe(200_000));
        double best = Enumerable.Range(0, 5).Min(_ => LargeStack.Run(() =>
        {
            GC.Collect();
            long began = Stopwatch.GetTimestamp();
            ShrubberyReader.Read(SourceDecoder.Decode(bytes, "large.moe", "large.moe"));
            return Stopwatch.GetElapsedTime(began).TotalSeconds;
        }));
        report.AddRate($"The reader, on a file of {bytes.Length / 1e6:F0} MB", bytes.Length / 1e6 / best, atLeast: 30);
    }

    private double?[] TimeFibonacci(int n) => bench.Time(
        bench.Moe("run", "--interpret", bench.WriteSource("fibonacci.moe", GeneratedSources.FibonacciInMacro(n))),
        bench.Python(bench.WriteSource("fibonacci.py", GeneratedSources.FibonacciInPython(n))));

    private void Add(string what, double? ours, double? theirs, double atMost) =>
        report.AddRatio(what, ours / theirs, atMost, $"{Report.Whole(ours)} ms to {Report.Whole(theirs)} ms");
}
