namespace Moe.Cli.Commands;

internal sealed record VersionCommand : Command
{
    public static string Version => typeof(VersionCommand).Assembly.GetName().Version!.ToString(3);

    public override int Run(Terminal terminal)
    {
        terminal.Output.WriteLine($"moe {Version}");
        return ExitCode.Success;
    }
}
