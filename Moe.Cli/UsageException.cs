namespace Moe.Cli;

/// <summary>Something on the command line is wrong. The message names it.</summary>
internal sealed class UsageException(string message) : Exception(message);
