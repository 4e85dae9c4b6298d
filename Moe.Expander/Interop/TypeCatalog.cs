using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Moe.Runtime.Interop;

namespace Moe.Expander;

/// <summary>
/// Finds a public type by its dotted name, in the references or anywhere in the framework. It tries the likely assemblies first,
/// and reads the names in all the others, without loading them, only if that fails.
/// </summary>
internal sealed class TypeCatalog(ImmutableArray<Assembly> references)
{
    private const int MostTypeParameters = 8;

    private static readonly Assembly Core = typeof(object).Assembly;

    private Dictionary<string, string>? assemblyByType;

    private static string FrameworkFolder => Path.GetDirectoryName(Core.Location)!;

    /// <summary>The name of the assembly for each type that is not nested.</summary>
    private Dictionary<string, string> AssemblyByType => assemblyByType ??= ReadAllNames();

    public Type? Find(string fullName) =>
        references.Append(Core).Concat(AssembliesNamedLike(fullName)).Concat(AssembliesThatDeclare(fullName))
            .Select(assembly => FindIn(assembly, fullName))
            .FirstOrDefault(type => type is not null);

    /// <summary>A type of the same name in another namespace, or else one that is spelt nearly the same.</summary>
    public string? Suggest(string fullName)
    {
        string simpleName = SimpleName(fullName);
        string? sameSpace = Suggestions.Closest(
            simpleName, AssemblyByType.Keys.Where(name => Qualifier(name) == Qualifier(fullName)).Select(SimpleName));
        string? WithSimpleName(string? sought) =>
            AssemblyByType.Keys.Where(name => SimpleName(name) == sought)
                .OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal).FirstOrDefault();

        return IsNamespace(fullName) ? null
            : WithSimpleName(simpleName)
                ?? (sameSpace is null ? null : Qualifier(fullName) + sameSpace)
                ?? Suggestions.Closest(fullName, AssemblyByType.Keys);
    }

    public bool IsNamespace(string name) =>
        AssemblyByType.Keys.Any(type => type.StartsWith(name + ".", StringComparison.Ordinal));

    private static string SimpleName(string fullName) => fullName[(fullName.LastIndexOf('.') + 1)..];

    private static string Qualifier(string fullName) => fullName[..(fullName.LastIndexOf('.') + 1)];

    /// <summary>For <c>A.B.C</c>: itself, <c>A.B</c> and <c>A</c>.</summary>
    private static IEnumerable<string> Prefixes(string name)
    {
        for (int end = name.Length; end > 0; end = name.LastIndexOf('.', end - 1))
            yield return name[..end];
    }

    private static IEnumerable<Assembly> AssembliesNamedLike(string fullName) =>
        Prefixes(fullName).Where(name => File.Exists(Path.Combine(FrameworkFolder, name + ".dll"))).Select(Assembly.Load);

    private static Type? FindIn(Assembly assembly, string fullName)
    {
        foreach (string outer in Prefixes(fullName))
        {
            string name = outer + fullName[outer.Length..].Replace('.', '+');
            for (int count = 0; count <= MostTypeParameters; count++)
            {
                if (TypeIfLoadable(assembly, count == 0 ? name : $"{name}`{count}") is { IsVisible: true } type)
                    return type;
            }
        }

        return null;
    }

    // A facade may forward a name to an assembly that is not installed.
    private static Type? TypeIfLoadable(Assembly assembly, string name)
    {
        try
        {
            return assembly.GetType(name, throwOnError: false);
        }
        catch (Exception exception) when (DotnetType.IsLoadFailure(exception))
        {
            return null;
        }
    }

    private static void ReadNames(string path, Dictionary<string, string> names)
    {
        using var file = new PEReader(File.OpenRead(path));
        if (!file.HasMetadata || file.GetMetadataReader() is not { IsAssembly: true } metadata)
            return;

        string assembly = metadata.GetString(metadata.GetAssemblyDefinition().Name);
        foreach (TypeDefinition type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition))
        {
            if ((type.Attributes & TypeAttributes.VisibilityMask) != TypeAttributes.Public)
                continue;

            string name = metadata.GetString(type.Name).Split('`')[0];
            names.TryAdd(type.Namespace.IsNil ? name : $"{metadata.GetString(type.Namespace)}.{name}", assembly);
        }
    }

    private IEnumerable<Assembly> AssembliesThatDeclare(string fullName)
    {
        foreach (string name in Prefixes(fullName))
        {
            if (AssemblyByType.TryGetValue(name, out string? assembly))
                yield return references.FirstOrDefault(each => each.GetName().Name == assembly) ?? Assembly.Load(assembly);
        }
    }

    private Dictionary<string, string> ReadAllNames()
    {
        Dictionary<string, string> names = [];
        IEnumerable<string> framework = Directory.GetFiles(FrameworkFolder, "*.dll").Order(StringComparer.Ordinal);
        foreach (string path in references.Select(reference => reference.Location).Where(File.Exists).Concat(framework))
            ReadNames(path, names);

        return names;
    }
}
