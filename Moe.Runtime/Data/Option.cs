using Moe.Runtime.CompilerServices;

namespace Moe.Runtime;

/// <summary>The variants <c>some(v)</c> and <c>none()</c> as values.</summary>
internal static class Option
{
    public static Value None => new(NoneVariant.Instance);

    public static Value Some(Value value) => new(new SomeVariant(value));
}
