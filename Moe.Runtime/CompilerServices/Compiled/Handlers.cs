using System.Runtime.CompilerServices;

namespace Moe.Runtime.CompilerServices;

/// <summary>Runs the body of a compiled <c>try</c> or <c>let_cc</c>, which is a closure.</summary>
internal static class Handlers
{
    /// <summary>Gives the body's value or its error, so that the handler runs after the stack has been unwound.</summary>
    public static Value Catch(Value body)
    {
        try
        {
            return Unsafe.As<MoeFunction>(body.Reference)!.Invoke0("");
        }
        catch (MoeException error)
        {
            return new Value(new Caught(error.Message));
        }
    }

    public static bool IsCaught(Value outcome) => outcome.Reference is Caught;

    public static Value MessageOf(Value outcome) => ((Caught)outcome.Reference!).Message;

    public static Value CallWithContinuation(Value body)
    {
        var continuation = new Continuation();
        try
        {
            return Unsafe.As<MoeFunction>(body.Reference)!.Invoke1(new Value(continuation), "");
        }
        catch (ContinuationJump jump) when (jump.Target == continuation)
        {
            return jump.Value;
        }
        finally
        {
            continuation.Expire();
        }
    }

    private sealed class Caught(string message)
    {
        public string Message { get; } = message;
    }
}
