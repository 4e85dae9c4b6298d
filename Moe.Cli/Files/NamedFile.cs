namespace Moe.Cli.Files;

/// <summary>Plain words for what can go wrong with a file that the user named.</summary>
internal static class NamedFile
{
    /// <exception cref="UsageException">The file cannot be read.</exception>
    public static T Use<T>(string path, Func<string, T> read)
    {
        if (path.Length == 0)
            throw new UsageException("a file's name cannot be empty");

        try
        {
            return read(path);
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            throw new UsageException($"cannot read {path}: {Reason(exception, path)}");
        }
    }

    public static UsageException NotAnAssembly(string path) => new($"cannot read {path}: it is not a .NET assembly");

    public static bool IsFailure(Exception exception) => exception is IOException or UnauthorizedAccessException;

    public static string Reason(Exception exception, string path) => exception switch
    {
        _ when Directory.Exists(path) => "it is a folder",
        FileNotFoundException or DirectoryNotFoundException => "there is no such file",
        UnauthorizedAccessException => "permission is denied",
        _ => exception.Message,
    };
}
