using Moe.Compiler;
using Moe.Syntax;

namespace Moe.Cli.Files;

/// <summary>Reads source files from the disk, and remembers which.</summary>
internal sealed class DiskStore : ISourceStore
{
    private readonly List<string> pathsRead = [];

    public IReadOnlyList<string> PathsRead => pathsRead;

    public string? Identify(string path) => File.Exists(path) ? RealPath.Identity(path) : null;

    // A file that is reached through a link imports what stands beside the file itself.
    public string FolderOf(string path)
    {
        string real = RealPath.Of(path);
        if (real != Path.GetFullPath(path))
            path = Path.IsPathRooted(path) ? real : Path.GetRelativePath(".", real);

        return Path.GetDirectoryName(path) ?? "";
    }

    public SourceFile Read(string path, string storedPath)
    {
        try
        {
            return Open(path, storedPath);
        }
        catch (Exception exception) when (NamedFile.IsFailure(exception))
        {
            throw ModulePath.Unreadable(path, NamedFile.Reason(exception, path));
        }
    }

    /// <summary>Reads a file that the user named.</summary>
    /// <exception cref="UsageException">The file cannot be read.</exception>
    /// <exception cref="CompileException">It is not Moe source text.</exception>
    public SourceFile ReadNamed(string path) => NamedFile.Use(path, _ => Open(path, Path.GetFileName(path)));

    /// <summary>The same, where <c>-</c> stands for standard input.</summary>
    public SourceFile ReadArgument(string path, Stream input) => path == "-" ? Decode(input, "stdin", "stdin") : ReadNamed(path);

    private SourceFile Open(string path, string storedPath)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        pathsRead.Add(path);
        return Decode(stream, path, storedPath);
    }

    // A pipe or a device does not tell its length, so it is read until it has passed the limit.
    private static SourceFile Decode(Stream stream, string path, string storedPath)
    {
        long length = stream.CanSeek ? stream.Length : 0;
        if (length > SourceDecoder.MaxBytes)
            throw SourceDecoder.TooLarge(path);

        using var bytes = new MemoryStream((int)length);
        Span<byte> chunk = stackalloc byte[16 * 1024];
        while (bytes.Length <= SourceDecoder.MaxBytes && stream.Read(chunk) is > 0 and int count)
            bytes.Write(chunk[..count]);

        return SourceDecoder.Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), path, storedPath);
    }
}
