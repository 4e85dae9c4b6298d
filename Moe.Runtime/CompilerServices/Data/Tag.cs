namespace Moe.Runtime.CompilerServices;

/// <summary>Says what a <see cref="Value"/> is when it has no object of its own.</summary>
public sealed class Tag
{
    public static readonly Tag Float = new();
    public static readonly Tag Boolean = new();
    public static readonly Tag Void = new();

    /// <summary>Fills a variable whose definition has not run. No program sees it.</summary>
    public static readonly Tag Unset = new();

    private Tag()
    {
    }
}
