using System.Text.RegularExpressions;

namespace Moe.Tests.Docs;

/// <summary>A fenced block of a page, with the line that it starts on.</summary>
internal sealed record Fence(string Kind, string Text, int Line);

/// <summary>The README or a page of the docs.</summary>
internal sealed partial record Page(string Path)
{
    public static IEnumerable<Page> All => Directory.GetFiles(System.IO.Path.Join(Repository.Root, "docs"), "*.md")
        .Select(file => $"docs/{System.IO.Path.GetFileName(file)}")
        .Order(StringComparer.Ordinal)
        .Concat(["README.md", "examples/README.md"])
        .Select(path => new Page(path));

    public string Text => File.ReadAllText(System.IO.Path.Join(Repository.Root, Path));

    public List<Fence> Fences()
    {
        string text = Text;
        return [.. Fenced().Matches(text).Select(match =>
            new Fence(match.Groups[1].Value, match.Groups[2].Value, text.AsSpan(0, match.Index).Count('\n') + 1))];
    }

    public override string ToString() => Path;

    [GeneratedRegex(@"^```([^\n]*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
