using System.Text;
using Moe.Compiler;
using Moe.Expander.Printing;
using Moe.Syntax;
using Moe.Tests.Docs;
using Moe.Tests.Properties;

namespace Moe.Tests.Expander;

internal sealed class ExpanderFuzzTests
{
    // A small budget keeps endless macros from using up the time.
    private static readonly CompilationOptions Options = new() { ExpansionLimit = 2000 };

    [Test]
    public void Any_text_gives_diagnostics_or_an_assembly_and_an_expansion_that_compiles()
    {
        IEnumerable<string> examples =
            Directory.GetFiles(Path.Join(Repository.Root, "examples"), "*.moe").Order(StringComparer.Ordinal);
        string[] programs =
        [
            .. Page.All.SelectMany(page => page.Fences()).Where(
                fence => fence.Kind.StartsWith("moe", StringComparison.Ordinal)).Select(fence => fence.Text),
            .. examples.Select(File.ReadAllText),
            ProgramGenerator.Macros,
        ];

        // Expansions hold the plumbing forms, which nothing else does.
        programs = [.. programs, .. programs.Select(text => Compile(text).Expand(CorePrinter.Print).Value).OfType<string>()];
        foreach (string text in new TextMutator(programs, seed: 1).Inputs(quickCount: 2000))
        {
            // Through bytes, as a file comes, which leaves no half of a surrogate pair.
            Should.NotThrow(() => Check(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))), text);
        }
    }

    private static Compilation Compile(string text) => new TestProgram(text) { Options = Options }
        .WithModule("lib.moe", "type T | t(a)\ndef shown = 1\nmacro '%a ** %b': 'expt(%a, %b)'")
        .Compile();

    private static void Check(string text)
    {
        Outcome<string> expanded = Compile(text).Expand(CorePrinter.Print);
        if (expanded.Value is { } expansion)
        {
            Compile(text).Emit().Diagnostics.ShouldBeEmpty();
            Compile(expansion).GetDiagnostics().ShouldBeEmpty(expansion);
            return;
        }

        expanded.Errors.ShouldNotBeEmpty();
        foreach (CompileError error in expanded.Errors)
        {
            error.Code.ShouldNotBe(ErrorCode.InternalError, error.Message);
            new Diagnostic(error).ToString().ShouldStartWith("main.moe(");
        }
    }
}
