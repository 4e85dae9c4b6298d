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
    private PrimitiveFunction? function;

    public string Name { get; } = name;

    public Delegate Implementation { get; } = implementation;

    public int MinimumCount { get; } = minimumCount;

    public bool IsVariadic { get; } = isVariadic;

    public bool GivesBoolean => Implementation
        is Func<Value, bool> or Func<Value, string, bool> or Func<Value, Value, bool> or Func<Value, Value, string, bool>;

    /// <summary>The primitive as a value: the same one each time.</summary>
    public PrimitiveFunction Function => function ?? Interlocked.CompareExchange(ref function, new(this), null) ?? function;

    // One maker for each shape that an implementation may have, so that a row of the table is checked when it is compiled.
    // A total primitive cannot fail, and takes no site.
    public static Primitive Total(string name, Func<Value> run) => new(name, run, 0, false);

    public static Primitive Of(string name, Func<string, Value> run) => new(name, run, 0, false);

    public static Primitive Total(string name, Func<Value, Value> run) => new(name, run, 1, false);

    public static Primitive Total(string name, Func<Value, bool> run) => new(name, run, 1, false);

    public static Primitive Of(string name, Func<Value, string, Value> run) => new(name, run, 1, false);

    public static Primitive Of(string name, Func<Value, string, bool> run) => new(name, run, 1, false);

    public static Primitive Total(string name, Func<Value, Value, Value> run) => new(name, run, 2, false);

    public static Primitive Total(string name, Func<Value, Value, bool> run) => new(name, run, 2, false);

    public static Primitive Of(string name, Func<Value, Value, string, Value> run) => new(name, run, 2, false);

    public static Primitive Of(string name, Func<Value, Value, string, bool> run) => new(name, run, 2, false);

    public static Primitive Of(string name, Func<Value, Value, Value, string, Value> run) => new(name, run, 3, false);

    public static Primitive TotalVariadic(string name, Func<ReadOnlySpan<Value>, Value> run) => new(name, run, 0, true);

    public static Primitive Variadic(string name, Func<ReadOnlySpan<Value>, string, Value> run, int least = 0) =>
        new(name, run, least, true);

    public bool Accepts(int count) => count == MinimumCount || (IsVariadic && count > MinimumCount);
}
