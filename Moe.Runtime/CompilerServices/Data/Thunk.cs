namespace Moe.Runtime.CompilerServices;

/// <summary>What <c>delay</c> makes: a function to run at most once, and afterwards its value.</summary>
public sealed class Thunk(MoeFunction function)
{
    private volatile MoeFunction? pending = function;

    /// <summary>The function, until a run of it has finished.</summary>
    internal MoeFunction? Pending => pending;

    internal Value Result { get; private set; }

    /// <summary>Keeps the first result that arrives, since a thunk may force itself, and gives it.</summary>
    internal Value Resolve(Value result)
    {
        if (pending is not null)
        {
            Result = result;
            pending = null;
        }

        return Result;
    }
}
