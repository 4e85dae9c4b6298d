using System.Text;

namespace Moe.Tests.Cli;

internal sealed class ReadCommandTests : CommandFixture
{
    [Test]
    public void The_outline_has_a_line_for_each_group_and_term() =>
        Piped("f(1, ~k)\n| \"a\"", "read", "-").ShouldSucceed().ShouldBe("""
            group
              identifier f
              parens
                group
                  literal 1
                group
                  keyword ~k
              alts
                block
                  group
                    literal "a"

            """);

    [Test]
    public void Json_has_one_line_for_each_file_whatever_is_wrong_with_it()
    {
        File.WriteAllBytes(Folder["latin.moe"], Encoding.Latin1.GetBytes("\n\ncafé"));

        RunResult result = Command("read", "--json", Folder.Write("bad.moe", "1\n  )"), Folder["latin.moe"], Main(""));

        string[] lines = result.Output.Split('\n');
        lines[0].ShouldStartWith("""{"error":{"line":2,"column":3,"message":""");
        lines[1].ShouldStartWith("""{"error":{"line":3,"column":4,"message":""");
        lines[2..].ShouldBe(["""{"tree":[]}""", ""]);
        (result.Error, result.ExitCode).ShouldBe(("", 1));
    }

    [Test]
    public void A_deep_tree_prints() =>
        Piped(new string('(', 5000) + new string(')', 5000), "read", "--json", "-")
            .ShouldSucceed().Split("parens").Length.ShouldBe(5001);

    [Test]
    public void A_file_over_the_limit_is_refused()
    {
        using (FileStream file = File.Create(Folder["huge.moe"]))
            file.SetLength(Moe.Syntax.SourceDecoder.MaxBytes + 1);

        Command("read", Folder["huge.moe"]).ShouldFail("huge.moe(1,1): error MOE0103: the file is too large");
    }
}
