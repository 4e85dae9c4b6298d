using Moe.Cli.Arguments;
using Moe.Cli.Running;
using Moe.Compiler;
using Moe.Runtime;

namespace Moe.Cli;

/// <summary>The <c>moe</c> command.</summary>
internal static class Program
{
    public static int Main(string[] arguments)
    {
        EmitterWarmup.StartIfNeeded(arguments);
        return Run(arguments, Terminal.OfProcess());
    }

    /// <summary>Carries out a command line, and gives its exit code. No failure leaves as an exception.</summary>
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            int code = CommandLineReader.Read(arguments).Run(terminal);
            terminal.Output.Flush();
            return code;
        }
        catch (ExitException exit)
        {
            return exit.Code;
        }
        catch (Exception exception) when (exception is UsageException or IOException)
        {
            terminal.ReportUsage(exception.Message);
            return ExitCode.Usage;
        }
        catch (Exception exception)
        {
            // A file that is not source text is refused this way too.
            terminal.Report([PhaseGuard.Explain(exception, default)]);
            return ExitCode.ProgramError;
        }
    }
}
