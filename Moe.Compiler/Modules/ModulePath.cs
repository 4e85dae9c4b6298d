using Moe.Syntax;

namespace Moe.Compiler;

/// <summary>The paths of modules, which mean the same on every operating system.</summary>
internal static class ModulePath
{
    /// <summary>The same path with <c>/</c> between its parts, and no <c>.</c> or <c>..</c> that can be left out.</summary>
    public static string Normalize(string path)
    {
        path = path.Replace('\\', '/');
        string root = path[..(Path.GetPathRoot(path)?.Length ?? 0)];
        List<string> parts = [];
        foreach (string part in path[root.Length..].Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (part == ".." && parts is [.., not ".."])
                parts.RemoveAt(parts.Count - 1);
            else if (part != ".")
                parts.Add(part);
        }

        return root + string.Join('/', parts);
    }

    public static CompileException Unreadable(string path, string reason)
    {
        var start = new SourceSpan(new SourceFile(path, ""), 0, 0);
        return new CompileError(ErrorCode.ModuleNotFound, start, $"cannot read {path}: {reason}").ToException();
    }
}
