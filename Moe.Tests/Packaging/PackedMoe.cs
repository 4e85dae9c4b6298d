namespace Moe.Tests.Packaging;

/// <summary>Packs a copy of the checkout once for all these tests, and deletes the copy before any of them runs.</summary>
[SetUpFixture]
internal sealed class PackedMoe
{
    private static Scratch feed = null!;

    /// <summary>The folder of packages.</summary>
    public static string Feed => feed["packages"];

    [OneTimeSetUp]
    public void Pack()
    {
        feed = NewFolder(isolatesCache: false);
        Copy(Repository.Root, feed["checkout"]);
        Succeed(feed.Dotnet("pack", "checkout", "--disable-build-servers"));
        Directory.Move(feed["checkout/artifacts/packages"], Feed);
        Directory.Delete(feed["checkout"], recursive: true);
    }

    [OneTimeTearDown]
    public void Delete() => feed.Dispose();

    /// <summary>A folder where <c>dotnet</c> sees these packages and no others, whatever the user's NuGet cache holds.</summary>
    public static Scratch NewFolder(bool isolatesCache = true)
    {
        var folder = new Scratch();

        // `dotnet test` leaves its own build's settings in the environment, and no build here may outlive its folder.
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
        {
            if (name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
                folder.Variables[name] = null;
        }

        folder.Variables["MSBUILDDISABLENODEREUSE"] = "1";
        folder.Variables["UseSharedCompilation"] = "false";
        folder.Variables["DOTNET_CLI_UI_LANGUAGE"] = "en";
        if (isolatesCache)
        {
            folder.Variables["NUGET_PACKAGES"] = folder[".cache"];
            folder.Write(
                "nuget.config",
                $"""<configuration><packageSources><clear /><add key="moe" value="{Feed}" /></packageSources></configuration>""");
        }

        return folder;
    }

    /// <summary>Copies a folder of the checkout without what building and version control put there.</summary>
    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileSystemInfo item in new DirectoryInfo(from).EnumerateFileSystemInfos())
        {
            if (item is FileInfo file)
                file.CopyTo(Path.Join(to, file.Name));
            else if (item.Name is not ("bin" or "obj" or "artifacts" or ".git"))
                Copy(item.FullName, Path.Join(to, item.Name));
        }
    }

    /// <summary>Asserts that a <c>dotnet</c> command worked, and gives its output with <c>\n</c> for line ends.</summary>
    public static string Succeed(RunResult result)
    {
        result.ExitCode.ShouldBe(0, result.Output + result.Error);
        return result.Output.ReplaceLineEndings("\n");
    }
}
