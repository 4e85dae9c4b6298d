namespace Moe.Tests.Cli;

internal sealed class IlCommandTests : CommandFixture
{
    private const string Source = "fun count_down(n): if n == 0 | 0 | 1 + count_down(n - 1)\ncount_down(length(command_line()))";

    [Test]
    public void A_function_is_shown_under_its_own_name_from_source_and_from_an_assembly()
    {
        string fromSource = Command("il", Main(Source)).ShouldSucceed();
        Command("build", Main(Source), "-o", Folder["out"]).ShouldSucceed();

        fromSource.ShouldMatch(@"\.method [^{]* '?count_down");
        Command("il", Folder["out/main.dll"]).ShouldSucceed().ShouldBe(fromSource);
    }

    [Test]
    public void It_can_be_shown_as_csharp() =>
        Command("il", "--csharp", Main(Source)).ShouldSucceed().ShouldMatch(@"static \w+ count_down");

    [Test]
    public void A_file_that_is_no_assembly_is_refused([Values("", "MZ not really")] string text)
    {
        string fake = Folder.Write("fake.dll", text);

        Command("il", fake).ShouldFail("fake.dll: it is not a .NET assembly", exitCode: 2);
        Command("check", Main("1"), "--reference", fake).ShouldFail("fake.dll: it is not a .NET assembly", exitCode: 2);
    }
}
