namespace Moe.Cli.Repl;

/// <summary>
/// Decides which of the keys that arrive together are a paste. Left alone, the prompt takes them all for one and drops its last
/// Enter and its indentation, so a line that an editor sends, or that is typed ahead of a slow entry, would never run.
/// </summary>
internal sealed class KeyQueue
{
    // Each typed key redraws the entry, which is too slow for a longer line.
    private const int MostTyped = 500;

    private readonly Queue<ConsoleKeyInfo> keys = [];
    private int pasted;

    public bool IsEmpty => keys.Count == 0;

    /// <summary>Whether the next key belongs to the same paste as the last one.</summary>
    public bool IsPasting => pasted > 0;

    /// <summary>Takes keys that arrived together. The Enters that end them count as typed, and so does a single line.</summary>
    public void Fill(List<ConsoleKeyInfo> burst)
    {
        List<ConsoleKeyInfo> text = burst[..(burst.FindLastIndex(key => key.Key != ConsoleKey.Enter) + 1)];

        // The prompt reads a terminal's escape sequences from keys that come together, too.
        bool isPaste = text.Count > MostTyped || text.Exists(key => key.Key is ConsoleKey.Enter or ConsoleKey.Escape);
        pasted = isPaste ? text.Count : 0;
        burst.ForEach(keys.Enqueue);
    }

    public ConsoleKeyInfo Take()
    {
        pasted = Math.Max(pasted - 1, 0);
        return keys.Dequeue();
    }
}
