using System.Text;
using Moe.Syntax;

namespace Moe.Tests.Syntax;

internal sealed class ReaderFuzzTests
{
    private static readonly string[] OddPrograms =
    [
        "a:« b; c » | d |« e | f »; g\n;« h; i »\n'«j '%k ...' l»'",
        "match x\n#//\n| 0: no\n| 1: f(#// 2, 3,\n       4) #// | 5\n#// gone\nkept \\\n  here\n  + 1",
        "#!/bin/moe\n#lang moe\nf:\n\tg:\n\t\t\"a\\u00E9\\n\" #\"\\xff\" /* x /* y */ */\n\t-1.5e3 1/2 0x1F ~k #'é #true",
    ];

    [Test]
    public void Any_text_gives_a_diagnostic_or_a_tree_that_prints_and_reads_back()
    {
        string folder = Path.Join(Repository.Root, "benchmarks", "programs");
        string[] files = Directory.GetFiles(folder, "*.moe", SearchOption.AllDirectories);
        string[] programs = [.. files.Order(StringComparer.Ordinal).Select(File.ReadAllText), .. OddPrograms, .. OddPrograms];
        foreach (string text in new TextMutator(programs, seed: 1).Inputs(quickCount: 3000))
            Should.NotThrow(() => ReadAndPrint(text), text);
    }

    private static void ReadAndPrint(string text)
    {
        GroupSequence document;
        try
        {
            // Through bytes, as a file comes, which leaves no half of a surrogate pair.
            document = ShrubberyReader.Read(SourceDecoder.Decode(Encoding.UTF8.GetBytes(text), "main.moe", "main.moe"));
        }
        catch (CompileException exception)
        {
            new Diagnostic(exception.Error).ToString().ShouldStartWith("main.moe(");
            return;
        }

        Compound quoted = Notation.Wrap(CompoundKind.Quotes, document.Groups);
        SyntaxEquality.Equal(Notation.Read(SyntaxPrinter.Print(quoted)), quoted).ShouldBeTrue();
        SyntaxEquality.Equal(Notation.Read(SyntaxLayout.Print(quoted, width: 40)), quoted).ShouldBeTrue();
    }
}
