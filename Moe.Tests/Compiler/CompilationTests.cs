using Moe.Compiler;
using Moe.Syntax;

namespace Moe.Tests.Compiler;

internal sealed class CompilationTests
{
    [Test]
    public void A_sound_program_gives_an_assembly()
    {
        EmitResult result = Compilation.Create(new Source("src/hello.moe", "\uFEFFprintln(1)")).Emit();

        result.Success.ShouldBeTrue();
        result.Diagnostics.ShouldBeEmpty();
        System.Reflection.Assembly.Load([.. result.Image], [.. result.Pdb]).GetName().Name.ShouldBe("hello");
        result.RuntimeConfig.ShouldContain("Microsoft.NETCore.App");
    }

    [Test]
    public void A_faulty_program_gives_its_diagnostics_and_no_bytes()
    {
        var compilation = Compilation.Create("1\n  + missing");

        EmitResult result = compilation.Emit();

        (result.Success, result.Image.Length, result.Pdb.Length, result.RuntimeConfig).ShouldBe((false, 0, 0, ""));
        Diagnostic error = result.Diagnostics.ShouldHaveSingleItem();
        (error.Code, error.Path, error.Line, error.Column).ShouldBe(("MOE0201", "main.moe", 2, 5));
        compilation.GetDiagnostics().ShouldHaveSingleItem().ToString().ShouldBe(error.ToString());
    }

    [Test]
    public void Imports_come_from_the_given_sources([Values] Engine engine) =>
        new TestProgram("import: \"util/a.moe\"\na.f()")
            .WithModule("util\\a.moe", "import: \"../b.moe\"\nfun f(): b.g()")
            .WithModule("./b.moe", "fun g(): first([])")
            .Run(engine).Error.ShouldStartWith("b.moe(1,10): error: first: list is empty");

    [Test]
    public void The_resolver_is_asked_once_for_each_path_that_the_sources_lack()
    {
        List<string> asked = [];
        var options = new CompilationOptions
        {
            ImportPaths = ["shared"],
            ModuleResolver = path =>
            {
                asked.Add(path);
                return path == "shared/far.moe" ? "def x = 1" : null;
            },
        };
        var main = new Source("app/main.moe", "import:\n  \"near.moe\"\n  \"far.moe\"\nfar.x");

        Compilation.Create(main, new Source("app/near.moe", "import: \"far.moe\"")).WithOptions(options)
            .GetDiagnostics().ShouldBeEmpty();

        asked.ShouldBe(["app/far.moe", "shared/far.moe"]);
    }

    [Test]
    public void A_resolver_that_fails_is_not_an_internal_error()
    {
        var options = new CompilationOptions { ModuleResolver = _ => throw new IOException("the share is down") };

        Diagnostic error = Compilation.Create("import: \"a.moe\"").WithOptions(options).GetDiagnostics().ShouldHaveSingleItem();

        (error.Code, error.Message).ShouldBe(("MOE0501", "cannot read a.moe: the share is down"));
    }

    [Test]
    public void The_disk_is_never_read()
    {
        using var folder = new Scratch();
        folder.Write("lib.moe", "def x = 1");

        Compilation.Create(new Source(folder["main.moe"], "import: \"lib.moe\""))
            .GetDiagnostics().ShouldHaveSingleItem().Code.ShouldBe("MOE0501");
    }

    [Test]
    public void Two_texts_for_one_path_are_the_callers_mistake() =>
        Should.Throw<ArgumentException>(() => Compilation.Create(new Source("a.moe", "1"), new Source("./a.moe", "2")));

    [Test]
    public void One_compilation_gives_the_same_bytes_on_several_small_threads_at_once()
    {
        string deep = string.Concat(Enumerable.Repeat("(1 + ", 2000)) + "length(command_line())" + new string(')', 2000);
        var compilation = Compilation.Create($"macro 'twice(%e)': 'for i in range(0, 2): %e'\ntwice(println({deep}))");
        var results = new EmitResult[4];

        Thread[] threads =
            [.. results.Select((_, i) => new Thread(() => results[i] = compilation.Emit(), maxStackSize: 256 * 1024))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());

        results.ShouldAllBe(result => result.Success && result.Image.SequenceEqual(results[0].Image));
    }
}
