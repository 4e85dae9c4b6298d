namespace Moe.Tests.Cli;

internal sealed class ImportPathTests : CommandFixture
{
    [Test]
    public void A_module_beside_the_importer_wins_and_then_the_first_import_path()
    {
        Folder.Write("a.moe", "def a = \"beside\"");
        Folder.Write("one/a.moe", "def a = \"one\"");
        Folder.Write("one/b.moe", "def b = \"one\"");
        Folder.Write("two/b.moe", "def b = \"two\"");
        Folder.Write("two/c.moe", "def c = \"two\"");
        string main = Main("import:\n  \"a.moe\"\n  \"b.moe\"\n  \"c.moe\"\n[a.a, b.b, c.c]");

        Command("run", "--import-path", Folder["one"], "--import-path", Folder["two"], main)
            .ShouldSucceed().ShouldBe("[\"beside\", \"one\", \"two\"]\n");
    }

    [Test]
    public void A_module_runs_once_by_whichever_paths_it_is_reached()
    {
        Folder.Write("lib/once.moe", "println(\"loaded\")");
        string main = Main("import:\n  \"lib/once.moe\" as a\n  \"./lib/../lib//once.moe\" as b\n  \"once.moe\" as c");

        Command("run", main, "--import-path", Folder["lib"]).ShouldSucceed().ShouldBe("loaded\n");
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_link_is_the_file_that_it_leads_to()
    {
        Folder.Write("lib/helper.moe", "println(\"helper\")");
        Folder.Write("lib/once.moe", "import: \"helper.moe\"\nprintln(\"once\")");
        File.CreateSymbolicLink(Folder["alias.moe"], "lib/once.moe");
        Directory.CreateSymbolicLink(Folder["shelf"], "lib");

        Command("run", Main("import:\n  \"alias.moe\"\n  \"shelf/once.moe\"")).ShouldSucceed().ShouldBe("helper\nonce\n");
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_loop_of_links_is_an_error_in_the_program()
    {
        File.CreateSymbolicLink(Folder["loop.moe"], "loop.moe");

        Command("check", Main("import: \"loop.moe\"")).ShouldFail("error MOE0501");
    }

    [Test]
    public void A_cycle_through_the_main_file_is_found()
    {
        Folder.Write("lib/back.moe", "import: \"../main.moe\"");

        Command("check", Main("import: \"lib/back.moe\"")).ShouldFail("import cycle");
    }

    [Test]
    public void A_path_that_names_no_file_is_an_error_in_the_program(
        [Values("", ".", "absent.moe", "a\\u0000b", "/")] string path) =>
        Command("check", Main($"import: \"{path}\" as m")).ShouldFail("error MOE0501");

    [Test]
    public void A_diagnostic_in_a_module_has_a_path_that_opens_from_here()
    {
        Folder.Write("app/main.moe", "import: \"../lib/bad.moe\"");
        Folder.Write("lib/bad.moe", "missing");

        Folder.Moe("check", "app/main.moe").Error.ShouldStartWith("lib/bad.moe(1,1): error MOE0201");
    }
}
