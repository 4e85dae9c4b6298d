namespace Moe.Tests.Docs;

internal sealed class ExampleTests
{
    private const string Marker = "// Prints:\n";
    private const string WordCount = "word_count.moe";

    private static IEnumerable<string> Names =>
        Directory.GetFiles(
            Path.Join(Repository.Root, "examples"), "*.moe").Select(file => Path.GetFileName(file)).Except([WordCount]);

    [TestCaseSource(nameof(Names))]
    public void An_example_prints_what_its_last_comment_says(string name)
    {
        string source = Read(name);
        string comment = source.Split(Marker)[1];
        source.ShouldPrint(comment.Replace("// ", "", StringComparison.Ordinal).TrimEnd('\n'));
    }

    [Test]
    public void Word_count_reads_the_file_on_its_command_line()
    {
        using var folder = new Scratch();
        var program = new TestProgram(Read(WordCount));
        (program with { Arguments = [folder.Write("text.txt", "To be, or not to be:\ncafé.")] })
            .ShouldPrint("7 words, 5 different\n2 be\n2 to\n1 café\n1 not\n1 or");
        program.RunBoth().ShouldFail("usage", exitCode: 2);
    }

    private static string Read(string name) => File.ReadAllText(Path.Join(Repository.Root, "examples", name));
}
