using CommandLine;
using Moe.Cli.Arguments;
using Moe.Cli.Printing;
using Moe.Compiler;
using Moe.Expander.Printing;

namespace Moe.Cli.Commands;

[Verb("expand", HelpText = "Show a program with its macros expanded, or each step on the way.")]
[Manual("FILE [--steps] [OPTIONS]", """
    Prints the core program as Moe source. With --steps, prints each macro use before and after its step instead.
    On a terminal, what a step introduced is coloured unless NO_COLOR is set.
    """)]
internal sealed record ExpandCommand : CompilingCommand
{
    [Option("steps", HelpText = "Show each step of the program's own macros.")]
    public bool ShowsSteps { get; init; }

    [Option("only", MetaValue = "NAME", HelpText = "Show the steps of the macro NAME alone.")]
    public string? Only { get; init; }

    [Option("prelude", HelpText = "Show the steps of the prelude's macros too, such as `for`.")]
    public bool ShowsPrelude { get; init; }

    public override int Run(Terminal terminal)
    {
        Compilation compilation = Open(OneFile(), ReadOptions(terminal), terminal);
        if (!ShowsSteps && !ShowsPrelude && Only is null)
            return terminal.Finish(compilation.Expand(CorePrinter.Print), terminal.Print);

        var stepper = new Stepper(terminal, Only, ShowsPrelude);
        return terminal.Finish(compilation.Expand(program => program, stepper.Show), _ => stepper.Close());
    }
}
