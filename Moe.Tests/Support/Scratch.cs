using System.Diagnostics;
using System.Text;

namespace Moe.Tests;

/// <summary>A temporary folder in which to write files and start processes.</summary>
internal sealed class Scratch : IDisposable
{
    private static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(15);

    public string Root { get; } = Directory.CreateTempSubdirectory("moe-").FullName;

    /// <summary>Variables to set for the processes, or with null to remove.</summary>
    public Dictionary<string, string?> Variables { get; } = [];

    /// <summary>The command as the tests' own build made it, for <c>dotnet</c> to run.</summary>
    public static string MoeDll => typeof(Moe.Cli.Program).Assembly.Location;

    /// <summary>The full path of something in the folder.</summary>
    public string this[string path] => Path.GetFullPath(path, Root);

    /// <summary>Writes a file, and gives its full path.</summary>
    public string Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path])!);
        File.WriteAllText(this[path], text);
        return this[path];
    }

    public RunResult Dotnet(params string[] arguments) => Run("dotnet", arguments);

    /// <summary>Runs <c>moe</c> in a new process, in this folder.</summary>
    public RunResult Moe(params string[] arguments) => Dotnet([MoeDll, .. arguments]);

    public RunResult Run(string program, string[] arguments, string input = "")
    {
        using Process process = Start(program, arguments);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        WaitFor(process);
        return new RunResult(output.Result, error.Result, process.ExitCode);
    }

    public Process Start(string program, params string[] arguments)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
        foreach ((string name, string? value) in Variables)
        {
            if (value is null)
                start.Environment.Remove(name);
            else
                start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public static void WaitFor(Process process)
    {
        if (process.WaitForExit(HangLimit))
            return;

        process.Kill(entireProcessTree: true);
        Assert.Fail($"{process.StartInfo.FileName} did not end.");
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
