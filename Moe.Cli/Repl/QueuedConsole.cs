using PrettyPrompt.Consoles;

namespace Moe.Cli.Repl;

/// <summary>The console, with its keys passed through a <see cref="KeyQueue"/>.</summary>
internal sealed class QueuedConsole : SystemConsole, IConsole
{
    private readonly KeyQueue keys = new();

    bool IConsole.KeyAvailable => keys.IsPasting;

    ConsoleKeyInfo IConsole.ReadKey(bool intercept)
    {
        if (keys.IsEmpty)
        {
            List<ConsoleKeyInfo> burst = [ReadKey(intercept)];
            while (KeyAvailable)
                burst.Add(ReadKey(intercept));

            keys.Fill(burst);
        }

        return keys.Take();
    }
}
