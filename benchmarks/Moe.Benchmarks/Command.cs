using System.ComponentModel;
using System.Diagnostics;

namespace Moe.Benchmarks;

/// <summary>A program to start, with its arguments.</summary>
internal sealed record Command(string File, params string[] Arguments)
{
    /// <summary>What it reads on standard input.</summary>
    public string Input { get; init; } = "";

    public bool CanStart()
    {
        try
        {
            Run();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    /// <param name="watchesMemory">Whether to sample its memory, which takes time from it.</param>
    public Outcome Run(bool watchesMemory = false)
    {
        var start = new ProcessStartInfo(File, Arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        long began = Stopwatch.GetTimestamp();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (Input.Length > 0)
            process.StandardInput.Write(Input);

        process.StandardInput.Close();
        long peak = watchesMemory ? WatchMemory(process) : 0;
        process.WaitForExit();
        TimeSpan time = Stopwatch.GetElapsedTime(began);
        return process.ExitCode == 0
            ? new Outcome(output.Result.ReplaceLineEndings("\n"), time.TotalMilliseconds, peak)
            : throw new BenchmarkException($"{this} failed with exit code {process.ExitCode}:\n{output.Result}{error.Result}");
    }

    public override string ToString() => string.Join(' ', [File, .. Arguments]);

    // The system keeps the peak, but only while the process lives.
    private static long WatchMemory(Process process)
    {
        long peak = 0;
        try
        {
            while (!process.WaitForExit(milliseconds: 2))
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the reading.
        }

        return peak;
    }
}

internal sealed record Outcome(string Output, double Milliseconds, long PeakBytes);

internal sealed class BenchmarkException(string message) : Exception(message);
