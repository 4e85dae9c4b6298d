using System.Text.RegularExpressions;
using Moe.Runtime.Primitives;
using Moe.Syntax;

namespace Moe.Tests.Runtime;

/// <summary>The library as a program sees it, in both engines.</summary>
internal sealed partial class LibraryTests
{
    private static readonly LibraryCase[] Cases = LibraryCase.All;

    [Test]
    public void A_name_works_with_a_right_argument_and_explains_a_wrong_one(
        [ValueSource(nameof(Cases))] LibraryCase use, [Values] Engine engine)
    {
        using var scratch = new Scratch();
        RunResult Run(string code) => new TestProgram($"def file = first(command_line())\n{code}")
        {
            Input = "typed\n",
            Arguments = [scratch["file.txt"], "second"],
        }.Run(engine);

        use.Right.ShouldContain(use.Name);
        Run(use.Right).ShouldBe(new RunResult(use.Prints + "\n", use.Name == "eprintln" ? "a\n" : "", 0));

        RunResult failure = Run(use.Wrong);
        failure.ShouldFail(use.Problem);
        failure.Error.ShouldMatch($@"^main\.moe\(2,\d+\): error: {use.Blames ?? use.Name}: ");
    }

    [Test]
    public void Every_name_has_a_case() => Cases.Select(use => use.Name).ShouldBe(LibraryNames(), ignoreOrder: true);

    [Test]
    public void The_reference_has_every_name_and_no_other()
    {
        string reference = File.ReadAllText(Path.Join(Repository.Root, "docs", "library.md"));
        IEnumerable<string> documented = reference.Split('\n')
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .SelectMany(row => DocumentedCall().Matches(row.Split(" | ")[0]).Select(call => call.Groups[1].Value));
        documented.Distinct().ShouldBe(LibraryNames(), ignoreOrder: true);
    }

    private static string[] LibraryNames()
    {
        string prelude = File.ReadAllText(Path.Join(Repository.Root, "Moe.Expander", "Prelude", "prelude.moe"));
        return
        [
            .. PrimitiveTable.All.Select(primitive => primitive.Name)
                .Where(name => name != "mod" && !name.StartsWith('#') && Spelling.IsIdentifier(name)),
            .. PreludeFunction().Matches(prelude).Select(definition => definition.Groups[1].Value),
            "some",
            "none",
        ];
    }

    [GeneratedRegex(@"`(\w+)\(")]
    private static partial Regex DocumentedCall();

    [GeneratedRegex(@"^fun (\w+)\(", RegexOptions.Multiline)]
    private static partial Regex PreludeFunction();
}
