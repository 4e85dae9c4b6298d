using Moe.Cli;

namespace Moe.Tests.Cli;

/// <summary>Gives each test a folder, and the command in this process.</summary>
[Parallelizable(ParallelScope.All)]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal abstract class CommandFixture : IDisposable
{
    protected Scratch Folder { get; } = new();

    public void Dispose() => Folder.Dispose();

    protected static RunResult Command(params string[] words) => Piped("", words);

    protected static RunResult Piped(string input, params string[] words) =>
        TestProgram.Capture(input, terminal => Program.Run(words, terminal));

    protected string Main(string text) => Folder.Write("main.moe", text);
}
