namespace Moe.Expander;

internal interface ISourceLoader
{
    /// <summary>The file that <paramref name="importer"/> means by a path: the same object for the same file, or null.</summary>
    /// <exception cref="CompileException">The file is there, but is not text that Moe reads.</exception>
    SourceFile? Load(string path, SourceFile importer);
}
