using System.Text;
using Moe.Cli.Repl;

namespace Moe.Tests.Cli;

internal sealed class KeyQueueTests
{
    [TestCase(" x+1\n", " |x|+|1|\n|")]
    [TestCase("\n", "\n|")]
    [TestCase("f:\n  x\n\n", "f:\n  x|\n|\n|")]
    [TestCase("\e[27;2;13~", "\e[27;2;13~|")]
    public void Only_several_lines_and_escape_sequences_arrive_together(string burst, string groups)
    {
        var keys = new KeyQueue();
        var taken = new StringBuilder();

        keys.Fill([.. burst.Select(Key)]);
        while (!keys.IsEmpty)
            taken.Append(keys.Take().KeyChar).Append(keys.IsPasting ? "" : "|");

        taken.ToString().ShouldBe(groups);
    }

    private static ConsoleKeyInfo Key(char typed) =>
        new(typed, typed switch { '\n' => ConsoleKey.Enter, '\e' => ConsoleKey.Escape, _ => ConsoleKey.None },
            false, false, false);
}
