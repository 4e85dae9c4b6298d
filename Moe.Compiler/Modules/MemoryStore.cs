using Moe.Syntax;

namespace Moe.Compiler;

/// <summary>The sources that a caller gave, and behind them the caller's resolver, which is asked once for each path.</summary>
internal sealed class MemoryStore(ImmutableDictionary<string, string> sources, Func<string, string?>? resolver) : ISourceStore
{
    private readonly Dictionary<string, string?> resolved = [];

    /// <exception cref="ArgumentException">Two different texts have one path.</exception>
    public static ImmutableDictionary<string, string> Index(IEnumerable<Source> sources) =>
        sources.ToImmutableDictionary(
            source => ModulePath.Normalize(source.Path ?? throw new ArgumentException("A source has no path.", nameof(sources))),
            source => source.Text ?? throw new ArgumentException("A source has no text.", nameof(sources)));

    public static SourceFile ToFile(string path, string storedPath, string text) =>
        new(path, storedPath, text.StartsWith('\uFEFF') ? text[1..] : text);

    public string? Identify(string path) => Find(path) is null ? null : path;

    public string FolderOf(string path) => Path.GetDirectoryName(ModulePath.Normalize(path)) ?? "";

    public SourceFile Read(string path, string storedPath) =>
        ToFile(path, storedPath, Find(path) ?? throw ModulePath.Unreadable(path, "there is no such source"));

    private string? Find(string path)
    {
        if (sources.TryGetValue(path, out string? text) || resolved.TryGetValue(path, out text))
            return text;

        try
        {
            return resolved[path] = resolver?.Invoke(path);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // The caller's failure must not pass for an internal error of the compiler.
            throw ModulePath.Unreadable(path, exception.Message);
        }
    }
}
