using Moe.Syntax;

namespace Moe.Compiler;

/// <summary>Where source files are kept: in strings, or on a disk.</summary>
internal interface ISourceStore
{
    /// <summary>A name that is the same for every path that reaches one file, or null if there is no file at this path.</summary>
    string? Identify(string path);

    /// <summary>The folder that the imports of this file are relative to.</summary>
    string FolderOf(string path);

    /// <exception cref="CompileException">The file cannot be read, or is not Moe source text.</exception>
    SourceFile Read(string path, string storedPath);
}
