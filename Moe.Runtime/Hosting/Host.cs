using Moe.Syntax;

namespace Moe.Runtime;

/// <summary>
/// The world as running Moe code sees it. A program has the process's; the compiler gives macro code one that has no way
/// out and counts its work.
/// </summary>
internal abstract class Host
{
    [ThreadStatic]
    private static Host? current;

    /// <summary>The host of the code on this thread.</summary>
    public static Host Current
    {
        get => current ?? throw new InvalidOperationException("No host is set on this thread.");
        set => current = value;
    }

    public abstract TextWriter Output { get; }

    public abstract TextWriter Error { get; }

    /// <summary>The scopes of syntax that the running code makes from data.</summary>
    public virtual ScopeSet NewSyntaxScopes => ScopeSet.Empty;

    /// <summary>Called before <paramref name="who"/> touches files, input, the clock, the process or .NET.</summary>
    public virtual void RequireWorld(string who, string site)
    {
    }

    /// <summary>
    /// Called before work or allocation that grows with the data, and as it goes where the size is not known. A unit is about
    /// one interpreted call, or 8 bytes kept. It may throw an exception that Moe's <c>try</c> does not catch.
    /// </summary>
    public virtual void Charge(long units)
    {
    }

    /// <summary>A spelling that no other identifier has.</summary>
    public abstract string NewTemporaryName();

    public virtual bool HaveSameBinding(Name a, Name b) => a.Text == b.Text;
}
