namespace System.Runtime.CompilerServices;

/// <summary>
/// .NET knows this attribute by its name, but leaves it to others to define. It lets a compiled program use the insides of a
/// value, and the helpers here, without their being public.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName { get; } = assemblyName;
}
