using System.Reflection;
using System.Runtime.ExceptionServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>
/// Runs a whole program: on a thread with a large stack, with a host, and with a report and an exit code for whatever ends it.
/// Every compiled program starts here and has this code compiled just in time, so the way of a program that succeeds is short.
/// </summary>
public sealed class ProgramRunner
{
    // Room beyond the limit of recursion, for the library, .NET and the handling of an exception.
    private const int SpareStackBytes = 16 << 20;

    private readonly Action program;
    private readonly ProgramHost host;
    private readonly int recursionBytes;
    private int exitCode;
    private ExceptionDispatchInfo? hostFailure;

    private ProgramRunner(Action program, ProgramHost host, int recursionBytes)
    {
        this.program = program;
        this.host = host;
        this.recursionBytes = recursionBytes;
    }

    /// <summary>Runs on the <see cref="ProgramHost"/> that the caller has entered, or else on the process's streams.</summary>
    /// <param name="program">The top level of the program.</param>
    /// <param name="arguments">What <c>command_line()</c> gives.</param>
    /// <param name="recursionBytes">How much stack calls may take before "recursion too deep". At most about 2 GB.</param>
    /// <returns>The exit code.</returns>
    public static int Run(Action program, string[] arguments, long recursionBytes = 1 << 29)
    {
        ProgramHost host = Host.Entered as ProgramHost ?? new ProcessHost();
        host.SetArguments(arguments);
        var runner = new ProgramRunner(program, host, (int)Math.Min(recursionBytes, int.MaxValue - (2 * SpareStackBytes)));
        var thread = new Thread(runner.RunOnThisThread, runner.recursionBytes + SpareStackBytes);
        thread.Start();
        thread.Join();
        runner.hostFailure?.Throw();
        return runner.exitCode == 0 && host.FailedChecks > 0 ? 1 : runner.exitCode;
    }

    private void RunOnThisThread()
    {
        Host.Current = host;
        StackGuard.Allow(recursionBytes);
        try
        {
            program();
            host.Flush();
        }
        catch (Exception exception)
        {
            End(exception);
        }
    }

    /// <summary>
    /// Flushes the output and says what ended a program. Gives the exit code, or null if it was not the program's doing.
    /// </summary>
    internal static int? Report(Exception exception, ProgramHost host, Assembly? program)
    {
        string? report = exception switch
        {
            MoeException error => CallTrace.Describe(error, program),
            OutOfMemoryException => "error: out of memory",
            InsufficientExecutionStackException => "error: the program is nested too deeply",
            FileNotFoundException or FileLoadException or TypeLoadException or MissingMemberException =>
                "error: a library is missing or has changed: " + exception.Message.Trim(),
            IOException or UnauthorizedAccessException => "error: cannot write the output: " + exception.Message,
            _ => null,
        };
        WriteIfPossible(host.Flush);
        if (report is null)
            return (exception as ExitException)?.Code;

        WriteIfPossible(() => host.WriteErrorLine(report));
        return 1;
    }

    // What is not the program's doing is the host's own way of stopping it, or a fault. Either way it is for the caller.
    private void End(Exception exception)
    {
        int? code = Report(exception, host, program.Method.Module.Assembly);
        hostFailure = code is null ? ExceptionDispatchInfo.Capture(exception) : null;
        exitCode = code ?? 1;
        host.WasCutShort = exitCode != 0;
    }

    private static void WriteIfPossible(Action write)
    {
        try
        {
            write();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ExitException)
        {
            // The program is ending, and there is nowhere left to say more.
        }
    }
}
