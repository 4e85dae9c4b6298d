using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Moe.Syntax;

namespace Moe.Emit.Metadata;

/// <summary>Writes the portable PDB: the Moe lines of each method, and the names of its locals.</summary>
internal sealed class PdbWriter
{
    private const int LastColumn = 0xfffe;

    // The format keeps this line number for code that has no source.
    private const int HiddenLine = 0xfeefee;

    private readonly MetadataBuilder metadata = new();
    private readonly Dictionary<SourceFile, int> documents = [];
    private readonly BlobBuilder points = new();

    public PdbWriter() => metadata.AddImportScope(default, default);

    /// <summary>Takes every method of the assembly, in order.</summary>
    public void AddMethod(MethodDefinitionHandle method, StandaloneSignatureHandle locals, CodeWriter code)
    {
        if (code.Sources.Count == 0)
            metadata.AddMethodDebugInformation(default, default);
        else
            metadata.AddMethodDebugInformation(DocumentOf(code.Sources[0].Span.File!), EncodePoints(locals, code));

        int firstVariable = metadata.GetRowCount(TableIndex.LocalVariable) + 1;
        for (int i = 0; i < code.Locals.Count; i++)
        {
            if (code.Locals[i].Name is { } name)
                metadata.AddLocalVariable(LocalVariableAttributes.None, i, metadata.GetOrAddString(name));
        }

        if (metadata.GetRowCount(TableIndex.LocalVariable) >= firstVariable)
        {
            LocalVariableHandle variables = MetadataTokens.LocalVariableHandle(firstVariable);
            metadata.AddLocalScope(
                method, MetadataTokens.ImportScopeHandle(1), variables, MetadataTokens.LocalConstantHandle(1), 0, code.Length);
        }
    }

    /// <summary>Gives the file's bytes, and notes the file in the assembly's debug directory.</summary>
    public byte[] Save(
        ImmutableArray<int> rowCounts, MethodDefinitionHandle entryPoint, string fileName, DebugDirectoryBuilder directory)
    {
        var builder = new PortablePdbBuilder(metadata, rowCounts, entryPoint, ContentId.Of);
        var content = new BlobBuilder();
        directory.AddCodeViewEntry(fileName, builder.Serialize(content), builder.FormatVersion);
        directory.AddReproducibleEntry();
        return content.ToArray();
    }

    private DocumentHandle DocumentOf(SourceFile file)
    {
        if (documents.TryAdd(file, documents.Count + 1))
            metadata.AddDocument(metadata.GetOrAddDocumentName(file.StoredPath), default, default, default);

        return MetadataTokens.DocumentHandle(documents[file]);
    }

    // Each point is written as its difference from the one before.
    private BlobHandle EncodePoints(StandaloneSignatureHandle locals, CodeWriter code)
    {
        points.Clear();
        points.WriteCompressedInteger(MetadataTokens.GetRowNumber(locals));
        (int lastOffset, int lastLine, int lastColumn) = (0, 0, 0);
        foreach ((int offset, SourceSpan span) in code.Sources)
        {
            (int line, int column) = span.File!.PositionOf(span.Start);
            (int endLine, int endColumn) = span.File.PositionOf(span.End);
            if (offset == code.Length || line == HiddenLine || endLine == HiddenLine)
                continue;

            (column, endColumn) = (Math.Min(column, LastColumn - 1), Math.Min(endColumn, LastColumn));
            points.WriteCompressedInteger(offset - lastOffset);
            points.WriteCompressedInteger(endLine - line);
            if (endLine == line)
                points.WriteCompressedInteger(Math.Max(endColumn - column, 1));
            else
                points.WriteCompressedSignedInteger(endColumn - column);

            WriteStep(line, lastLine);
            WriteStep(column, lastColumn);
            (lastOffset, lastLine, lastColumn) = (offset, line, column);
        }

        return metadata.GetOrAddBlob(points);
    }

    private void WriteStep(int value, int last)
    {
        if (last == 0)
            points.WriteCompressedInteger(value);
        else
            points.WriteCompressedSignedInteger(value - last);
    }
}
