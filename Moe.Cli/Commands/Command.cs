using CommandLine;

namespace Moe.Cli.Commands;

/// <summary>One thing that <c>moe</c> can be asked to do, with what the command line said about it.</summary>
internal abstract record Command
{
    /// <summary>Every word that is not an option. Asked for fewer, the parser would drop the rest silently.</summary>
    [Value(0)]
    public IEnumerable<string> Files { get; init; } = [];

    /// <summary>Does it, and gives the exit code.</summary>
    /// <exception cref="UsageException">An argument is wrong.</exception>
    public abstract int Run(Terminal terminal);

    protected string[] SomeFiles() =>
        (string[])[.. Files] is [_, ..] files ? files : throw new UsageException("no FILE was given (`-` is standard input)");

    protected string OneFile(string hint = "this command takes one FILE") => SomeFiles() switch
    {
        [string file] => file,
        string[] files => throw new UsageException($"unexpected argument: {files[1]}\n{hint}"),
    };
}
