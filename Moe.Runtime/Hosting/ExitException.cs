namespace Moe.Runtime;

/// <summary>Ends the running program, for <c>exit</c> or a closed pipe. Moe's <c>try</c> lets it pass.</summary>
internal sealed class ExitException(int code) : Exception
{
    public int Code { get; } = code;
}
