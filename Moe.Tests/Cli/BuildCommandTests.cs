using System.Reflection.PortableExecutable;

namespace Moe.Tests.Cli;

internal sealed class BuildCommandTests : CommandFixture
{
    [Test]
    public void Programs_share_a_folder_and_run_from_elsewhere()
    {
        Folder.Write("out/notes.txt", "mine");
        Build(Folder.Write("src dir/one.moe", "1")).ShouldSucceed().ShouldBeEmpty();
        Build(Folder.Write("src dir/twö v.2.moe", "2")).ShouldSucceed();
        Directory.Delete(Folder["src dir"], recursive: true);

        Folder.Dotnet("out/one.dll").ShouldSucceed().ShouldBe("1\n");
        Folder.Dotnet("out/twö v.2.dll").ShouldSucceed().ShouldBe("2\n");
        Snapshot().Keys.ShouldBe(
            [
                "Moe.Runtime.dll", "Moe.Syntax.dll", "notes.txt", "one.dll", "one.pdb", "one.runtimeconfig.json",
                "twö v.2.dll", "twö v.2.pdb", "twö v.2.runtimeconfig.json",
            ],
            ignoreOrder: true);
    }

    [Test]
    public void The_folder_is_bin_by_default()
    {
        Main("1");

        Folder.Moe("build", "main.moe").ShouldSucceed();

        File.Exists(Folder["bin/main.dll"]).ShouldBeTrue();
    }

    [Test]
    public void A_library_has_no_entry_point_and_no_runtime_configuration()
    {
        Build(Main("fun f(): 1"), "--library").ShouldSucceed();

        using var library = new PEReader(File.OpenRead(Folder["out/main.dll"]));
        library.PEHeaders.CorHeader!.EntryPointTokenOrRelativeVirtualAddress.ShouldBe(0);
        Snapshot().Keys.ShouldNotContain("main.runtimeconfig.json");
    }

    [Test]
    public void A_reference_is_copied_with_what_it_needs()
    {
        Build(Main("1"), "--reference", typeof(Should).Assembly.Location).ShouldSucceed();

        Snapshot().Keys.ShouldContain("Shouldly.dll");
        Snapshot().Keys.ShouldContain("DiffEngine.dll");
    }

    [Test]
    public void A_first_build_that_fails_makes_no_folder()
    {
        Build(Main("missing")).ShouldFail("free variable");

        Directory.Exists(Folder["out"]).ShouldBeFalse();
    }

    [Test]
    public void A_build_that_fails_leaves_the_previous_output()
    {
        Build(Main("1")).ShouldSucceed();
        File.Delete(Folder["out/main.runtimeconfig.json"]);
        Dictionary<string, string> before = Snapshot();

        Build(Main("missing")).ShouldFail("free variable");
        Directory.CreateDirectory(Folder["out/main.runtimeconfig.json"]);
        Build(Main("2")).ShouldFail("main.runtimeconfig.json: a folder has that name", exitCode: 2);

        Snapshot().ShouldBe(before, ignoreOrder: true);
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void An_old_file_is_replaced_and_never_written_into()
    {
        Build(Main("1")).ShouldSucceed();
        byte[] old = File.ReadAllBytes(Folder["out/main.dll"]);
        using FileStream inUse = File.OpenRead(Folder["out/main.dll"]);

        Build(Main("\"something else\"")).ShouldSucceed();

        new BinaryReader(inUse).ReadBytes(1 << 20).ShouldBe(old);
        File.ReadAllBytes(Folder["out/main.dll"]).ShouldNotBe(old);
    }

    [Test]
    public void A_source_file_is_never_overwritten()
    {
        Folder.Write("out/main.pdb", "def x = 1");

        Build(Main("import: open: \"out/main.pdb\"\nx")).ShouldFail("main.pdb: it is a source file", exitCode: 2);

        Snapshot().Keys.ShouldBe(["main.pdb"]);
        File.ReadAllText(Folder["out/main.pdb"]).ShouldBe("def x = 1");
    }

    [Test]
    public void A_name_too_long_for_one_of_the_files_writes_none()
    {
        Build(Folder.Write(new string('x', 245) + ".moe", "1")).ShouldFail("the name is too long", exitCode: 2);

        Directory.Exists(Folder["out"]).ShouldBeFalse();
    }

    [Test]
    public void A_program_calls_its_reference_when_run_and_when_built()
    {
        string main = Main("import: dotnet: Shouldly.Case\nCase.Insensitive.ToString()");
        string reference = Folder["lib/Shouldly.dll"];
        Directory.CreateDirectory(Folder["lib"]);
        File.Copy(typeof(Should).Assembly.Location, reference);

        Folder.Moe("run", main, "--reference", reference).ShouldSucceed().ShouldBe("\"Insensitive\"\n");
        Build(main, "--reference", reference).ShouldSucceed();
        Folder.Dotnet("out/main.dll").ShouldSucceed().ShouldBe("\"Insensitive\"\n");
    }

    [Test]
    public void A_file_is_no_output_folder() =>
        Command("build", Main("1"), "-o", Folder["main.moe"]).ShouldFail("it is a file, not a folder", exitCode: 2);

    [Test]
    public void A_name_that_would_hide_a_needed_assembly_is_refused([Values("Moe.Runtime", "moe.syntax", "System")] string name)
    {
        Build(Folder.Write($"{name}.moe", "1")).ShouldFail(name);

        Directory.Exists(Folder["out"]).ShouldBeFalse();
    }

    [Test]
    public void The_bytes_do_not_depend_on_where_the_sources_are()
    {
        foreach (string project in (string[])["a", "b/c"])
        {
            Folder.Write($"{project}/util/lib.moe", "fun f(x): first(x)");
            Folder.Write($"{project}/main.moe", "import: \"util/lib.moe\"\nlib.f(command_line())");
        }

        Build(Folder["a/main.moe"]).ShouldSucceed();
        Dictionary<string, string> first = Snapshot();
        Folder.Moe("build", "./b/../b/c/main.moe", "-o", "out").ShouldSucceed();

        Snapshot().ShouldBe(first, ignoreOrder: true);
        Folder.Dotnet("out/main.dll").Error.ShouldStartWith("util/lib.moe(1,11): error: first: list is empty");
    }

    private RunResult Build(string path, params string[] options) => Command(["build", path, "-o", Folder["out"], .. options]);

    private Dictionary<string, string> Snapshot() =>
        new DirectoryInfo(Folder["out"]).EnumerateFiles()
            .ToDictionary(file => file.Name, file => Convert.ToBase64String(File.ReadAllBytes(file.FullName)));
}
