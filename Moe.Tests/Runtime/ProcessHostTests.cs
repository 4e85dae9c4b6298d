using System.Diagnostics;

namespace Moe.Tests.Runtime;

/// <summary>What only a process of its own can show: the real standard streams.</summary>
internal sealed class ProcessHostTests
{
    [Test]
    public void A_prompt_appears_before_read_line_waits()
    {
        using var scratch = new Scratch();
        using Process process = Start(scratch, "println(\"name?\")\nread_line()");
        process.StandardOutput.ReadLine().ShouldBe("name?");
        process.StandardInput.Write("Zoë\r\n");
        process.StandardInput.Close();
        process.StandardOutput.ReadToEnd().ShouldBe("some(\"Zoë\")\n");
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "There .NET hides a closed pipe.")]
    public void A_closed_pipe_ends_the_program_quietly()
    {
        using var scratch = new Scratch();
        using Process process = Start(scratch, "while #true: try: println(\"y\"); ~catch: 0");
        process.StandardOutput.ReadLine().ShouldBe("y");
        process.StandardOutput.Close();
        Scratch.WaitFor(process);
        (process.ExitCode, process.StandardError.ReadToEnd()).ShouldBe((0, ""));
    }

    [Test]
    public void Output_stays_in_order_with_the_console_and_survives_an_error_on_another_thread()
    {
        using var scratch = new Scratch();
        scratch.Write("main.moe", """
            import: dotnet: System.Console; System.Threading.Thread
            print(1)
            Console.Write(2)
            def thread = Thread(fun (): first(print(3)))
            thread.Start()
            thread.Join()
            """);
        scratch.Moe("run", "main.moe").ShouldBe(new RunResult("123", "main.moe(4,29): error: first: not a list: #void\n", 1));
    }

    private static Process Start(Scratch scratch, string program) =>
        scratch.Start("dotnet", Scratch.MoeDll, "run", scratch.Write("main.moe", program));
}
