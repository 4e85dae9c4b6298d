namespace Moe.Cli;

/// <summary>The command's own exit codes. A program that calls <c>exit</c> chooses any.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>An error in the program, at compile time or run time.</summary>
    public const int ProgramError = 1;

    /// <summary>Wrong usage, or a file or folder named on the command line that cannot be used.</summary>
    public const int Usage = 2;
}
