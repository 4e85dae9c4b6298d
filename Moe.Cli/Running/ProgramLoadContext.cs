using System.Reflection;
using System.Runtime.Loader;

namespace Moe.Cli.Running;

/// <summary>
/// Holds one compiled program, and finds its references for it. It cannot be unloaded, since code that can be is never
/// recompiled when it gets hot, and would run slower than under <c>dotnet</c>.
/// </summary>
internal sealed class ProgramLoadContext(ImmutableArray<Assembly> references) : AssemblyLoadContext("Moe program")
{
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        foreach (Assembly reference in references)
        {
            if (reference.GetName().Name == assemblyName.Name)
                return reference;
        }

        return null;
    }
}
