using System.Text;
using Moe.Cli;
using Moe.Cli.Running;
using Moe.Compiler;

namespace Moe.Tests;

public enum Engine
{
    Compiled,
    Interpreted,
}

/// <summary>Runs Moe source in this process as <c>moe run main.moe</c> would, with no file on disk.</summary>
/// <example><c>new TestProgram("1 + 2").Run(Engine.Compiled).Output</c></example>
internal sealed record TestProgram(string Text)
{
    public ImmutableArray<Source> Modules { get; init; } = [];

    public string Input { get; init; } = "";

    public string[] Arguments { get; init; } = [];

    public CompilationOptions Options { get; init; } = new();

    public TestProgram WithModule(string path, string text) => this with { Modules = Modules.Add(new Source(path, text)) };

    public RunResult Run(Engine engine) => Capture(Input, terminal =>
    {
        Compilation compilation = Compilation.Create(new Source("main.moe", Text), Modules)
            .WithOptions(Options with { CompileTimeOutput = terminal.Error });
        Outcome<Runnable> outcome = Runnable.Prepare(compilation, interprets: engine == Engine.Interpreted);
        return terminal.Finish(outcome, program => program.Run(terminal.NewHost(), Arguments));
    });

    /// <summary>Does something with a terminal whose streams are strings.</summary>
    public static RunResult Capture(string input, Func<Terminal, int> run)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int code = run(new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new RunResult(output.ToString(), error.ToString(), code);
    }
}
