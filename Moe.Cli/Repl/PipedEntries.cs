using System.Text;

namespace Moe.Cli.Repl;

/// <summary>
/// Cuts piped input into entries the way a file falls into groups: an entry lasts until a line starts at the margin with
/// nothing left open. It is a reader itself, so that <c>read_line</c> gets the line that was looked at and not used.
/// </summary>
internal sealed class PipedEntries(TextReader input) : TextReader
{
    // A program that talks to the REPL sends a finished entry and then waits for the answer, so no next line is coming.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(200);

    private Task<string?>? nextLine;

    private Task<string?> NextLine => nextLine ??= Task.Run(input.ReadLine);

    /// <summary>The next entry, or null at the end of the input.</summary>
    public string? ReadEntry()
    {
        string? first = ReadLine();
        while (first is not null && string.IsNullOrWhiteSpace(first))
            first = ReadLine();

        if (first is null)
            return null;

        var entry = new StringBuilder(first);
        while (GoesOn(entry) && ReadLine() is string line)
            entry.Append('\n').Append(line);

        return entry.ToString();
    }

    public override string? ReadLine()
    {
        string? line = NextLine.GetAwaiter().GetResult();
        nextLine = null;
        return line;
    }

    private bool GoesOn(StringBuilder entry)
    {
        if (!NextLine.Wait(Patience) && EntryShape.IsFinished(entry.ToString()))
            return false;

        return NextLine.GetAwaiter().GetResult() is "" or [' ' or '\t' or '|', ..] or ['/', '/', ..]
            || EntryShape.IsOpen(entry.ToString());
    }
}
