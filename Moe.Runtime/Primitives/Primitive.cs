namespace Moe.Runtime.Primitives;

/// <summary>An operation that is written once, in the runtime, and that both engines call.</summary>
/// <param name="name">Its spelling in Moe. One that starts with <c>#%</c> is plumbing for the prelude and the expander.</param>
/// <param name="implementation">
/// A public static method. It takes one <see cref="Value"/> for each argument, or a single span of them, and then the
/// <c>string site</c> if it can fail. It gives a <see cref="Value"/>, or a <see cref="bool"/> if that is always a Boolean.
/// </param>
/// <param name="minimumCount">The least number of arguments.</param>
/// <param name="isVariadic">Whether it takes any number from there up.</param>
internal sealed class Primitive(string name, Delegate implementation, int minimumCount, bool isVariadic)
{
    public string Name { get; } = name;

    public Delegate Implementation { get; } = implementation;

    public int MinimumCount { get; } = minimumCount;

    public bool IsVariadic { get; } = isVariadic;

    public bool Accepts(int count) => count == MinimumCount || (IsVariadic && count > MinimumCount);
}
