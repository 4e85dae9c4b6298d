using Moe.Runtime;

namespace Moe.Cli.Repl;

/// <summary>The world as entries see it. It stops them at Ctrl+C, with an exception that Moe's <c>try</c> lets pass.</summary>
internal sealed class ReplHost(TextReader input, Terminal terminal) : ProgramHost(input, terminal.Output, terminal.Error)
{
    public CancellationToken Interruption { get; set; }

    /// <summary>Whether the output so far ends in an unfinished line, which the next prompt would overwrite.</summary>
    public bool IsMidLine { get; private set; }

    public override void Charge(long units) => Interruption.ThrowIfCancellationRequested();

    public override void Write(string text, bool endsLine)
    {
        base.Write(text, endsLine);
        IsMidLine = !endsLine && (text.Length == 0 ? IsMidLine : !text.EndsWith('\n'));
    }
}
