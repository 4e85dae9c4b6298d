using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using ICSharpCode.Decompiler;
using ICSharpCode.Decompiler.CSharp;
using ICSharpCode.Decompiler.Disassembler;
using ICSharpCode.Decompiler.Metadata;
using Moe.Emit;
using Moe.Syntax;

namespace Moe.Cli.Printing;

/// <summary>Prints an assembly as IL or as C#.</summary>
internal sealed class AssemblyPrinter(bool printsCSharp, ImmutableArray<Assembly> references)
{
    public string Print(EmittedAssembly assembly) => Print("main.dll", assembly.Image);

    /// <exception cref="BadImageFormatException">The bytes are not a .NET assembly.</exception>
    public string Print(string path, byte[] image) => LargeStack.Run(() =>
    {
        using var reader = new PEReader(new MemoryStream(image));
        if (!reader.HasMetadata)
            throw new BadImageFormatException();

        using var module = new PEFile(path, reader, MetadataReaderOptions.Default);
        return (printsCSharp ? Decompile(module) : Disassemble(module)).ReplaceLineEndings("\n");
    });

    private static string Disassemble(PEFile module)
    {
        var output = new PlainTextOutput { IndentationString = "  " };
        new ReflectionDisassembler(output, CancellationToken.None) { DetectControlStructure = true }.WriteModuleContents(module);
        return output.ToString();
    }

    private string Decompile(PEFile module)
    {
        var resolver = new UniversalAssemblyResolver(module.FileName, throwOnError: false, module.DetectTargetFrameworkId());
        foreach (Assembly known in references.Add(typeof(Runtime.Value).Assembly).Add(typeof(object).Assembly))
            resolver.AddSearchDirectory(Path.GetDirectoryName(known.Location));

        var settings = new DecompilerSettings { ThrowOnAssemblyResolveErrors = false };
        settings.CSharpFormattingOptions.IndentationString = "    ";
        var decompiler = new CSharpDecompiler(module, resolver, settings);
        return decompiler.DecompileTypesAsString(module.Metadata.GetTopLevelTypeDefinitions());
    }
}
