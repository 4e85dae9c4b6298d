using System.Reflection.PortableExecutable;
using static Moe.Tests.Packaging.PackedMoe;

namespace Moe.Tests.Packaging;

[Category("Packaging")]
[Explicit("Packs the whole solution. Run with --filter Category=Packaging.")]
internal sealed class InstalledToolTests
{
    private const string Source = "macro 'twice(%e)': '(%e) + (%e)'\nfor n in [1, 21]: println(twice(n))";

    private Scratch folder = null!;

    [OneTimeSetUp]
    public void Install()
    {
        folder = NewFolder();
        Succeed(folder.Dotnet("tool", "install", "Moe.Cli", "--tool-path", "tool", "--source", Feed));
        folder.Write("hello.moe", Source);
    }

    [OneTimeTearDown]
    public void Delete() => folder.Dispose();

    [Test]
    public void It_runs_a_program() => Installed(["run", "hello.moe"]).ShouldSucceed().ShouldBe("2\n42\n");

    [Test]
    public void It_is_precompiled_and_what_it_builds_is_portable()
    {
        Installed(["build", "hello.moe"]).ShouldSucceed();

        folder.Dotnet("bin/hello.dll").ShouldSucceed().ShouldBe("2\n42\n");
        IsPrecompiled(Directory.GetFiles(folder["tool"], "Moe.Runtime.dll", SearchOption.AllDirectories)[0]).ShouldBeTrue();
        Directory.GetFiles(folder["bin"], "*.dll").ShouldAllBe(path => !IsPrecompiled(path));
    }

    [Test]
    public void It_has_its_repl_and_its_disassembler()
    {
        string output = Installed([], input: "def x = 20\nmissing\nx + 22\n:il fun f(n): n").Output;

        output.ShouldStartWith("42\n");
        output.ShouldContain(".method");
    }

    private static bool IsPrecompiled(string path)
    {
        using var assembly = new PEReader(File.OpenRead(path));
        return assembly.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size > 0;
    }

    private RunResult Installed(string[] arguments, string input = "") =>
        folder.Run(Directory.GetFiles(folder["tool"], "moe*").Single(), arguments, input);
}
