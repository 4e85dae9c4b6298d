using System.Reflection;
using System.Runtime.ExceptionServices;
using Moe.Runtime.Interop;

namespace Moe.Runtime.CompilerServices;

/// <summary>
/// The primitives that <c>import: dotnet:</c> expands to, and what a direct call of a static method needs around it.
/// A type is named by a string, so that the core language needs nothing new and its printed form compiles again.
/// </summary>
public static class Dotnet
{
    internal const string OutOfReach = "Moe cannot use events, generic methods, spans, pointers, or ref and out parameters";

    /// <summary>The value of a static field or property, or a function for a static method or the constructors.</summary>
    public static Value GetStatic(Value type, Value member, string site) => FindStatic(type, member, site).Get(null, site);

    public static Value SetStatic(Value type, Value member, Value value, string site)
    {
        FindStatic(type, member, site).Set(null, value, site);
        return value;
    }

    public static bool IsInstance(Value value, Value type, string site) =>
        FindType(type, site) is var known && DotnetObject.ToObject(value) is { } target && known.Includes(target);

    /// <summary>Comes before any call into .NET.</summary>
    public static void Enter(string who, string site) => Host.Current.EnterDotnet(who, site);

    /// <summary>Whether an exception from a call into .NET needs <see cref="Failure"/> before Moe code meets it.</summary>
    public static bool IsForeign(Exception exception) => Callback.FindMoeCause(exception) != exception;

    /// <summary>The Moe error for a .NET exception. If a callback is the cause, this throws what the callback threw.</summary>
    public static MoeException Failure(Exception exception, string who, string site)
    {
        ArgumentNullException.ThrowIfNull(exception);
        if (Callback.FindMoeCause(exception) is { } cause)
            ExceptionDispatchInfo.Throw(cause);

        Exception shown = exception is TypeInitializationException or TargetInvocationException or AggregateException
            ? exception.GetBaseException()
            : exception;
        string message = shown.Message.ReplaceLineEndings(" ").Trim();
        return new MoeException($"{who}: {shown.GetType().Name}: {message}", site, exception);
    }

    internal static T Guard<T>(Func<T> call, string who, string site)
    {
        Enter(who, site);
        try
        {
            return call();
        }
        catch (Exception exception) when (IsForeign(exception))
        {
            throw Failure(exception, who, site);
        }
    }

    private static Member FindStatic(Value type, Value member, string site)
    {
        DotnetType known = FindType(type, site);
        return known.StaticMember(Expect.String(member, "dotnet", site))
            ?? throw Errors.Wrong(known.Name, "no such static member", member, site);
    }

    private static DotnetType FindType(Value type, string site)
    {
        Host.Current.RequireWorld("dotnet", site);
        return DotnetType.Find(Expect.String(type, "dotnet", site))
            ?? throw Errors.Wrong("dotnet", "cannot load the type", type, site);
    }
}
