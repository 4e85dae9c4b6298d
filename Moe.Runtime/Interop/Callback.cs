using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.ExceptionServices;
using Moe.Runtime.CompilerServices;

namespace Moe.Runtime.Interop;

/// <summary>A Moe function behind a delegate. On whichever thread .NET calls it, it runs on the host that made it.</summary>
internal sealed class Callback
{
    private const string FromMoe = "Moe.Callback";

    // An error is thrown anew at each level, with all of its trace so far.
    private const int MaxNesting = 1000;

    [ThreadStatic]
    private static int nesting;

    private readonly Host host = Host.Current;
    private readonly MoeFunction function;
    private readonly Converter? result;
    private readonly string who;
    private readonly string site;

    public Callback(MoeFunction function, Type resultType, string who, string site)
    {
        (this.function, this.who, this.site) = (function, who, site);
        result = resultType == typeof(void) ? null : Converter.For(resultType);
        host.ExpectOtherThreads();
    }

    public static bool CanMake(Type type) =>
        type.BaseType == typeof(MulticastDelegate)
        && type.GetMethod("Invoke") is { } signature
        && Converter.Supports(signature.ReturnType)
        && Array.TrueForAll(signature.GetParameters(), parameter => Converter.Supports(parameter.ParameterType));

    /// <summary>Compiles <c>callback => (a, b, …) => (Result)callback.Invoke([a, b, …])</c> for a type of delegate.</summary>
    public static Func<Callback, Delegate> CompileWrapper(Type type)
    {
        MethodInfo signature = type.GetMethod("Invoke")!;
        ParameterExpression callback = Expression.Parameter(typeof(Callback));
        ParameterExpression[] parameters =
            [.. signature.GetParameters().Select(each => Expression.Parameter(each.ParameterType))];
        Expression arguments =
            Expression.NewArrayInit(typeof(object), parameters.Select(each => Expression.Convert(each, typeof(object))));
        Expression call = Expression.Call(callback, nameof(Invoke), null, arguments);
        Expression body = signature.ReturnType == typeof(void) ? call : Expression.Convert(call, signature.ReturnType);
        return Expression.Lambda<Func<Callback, Delegate>>(Expression.Lambda(type, body, parameters), callback).Compile();
    }

    /// <summary>
    /// The error, jump or exit of Moe code that an exception is, or that .NET wrapped in it on the way out of a callback.
    /// </summary>
    public static Exception? FindMoeCause(Exception? exception)
    {
        while (exception is not (null or MoeException or ContinuationJump or ExitException) && !exception.Data.Contains(FromMoe))
            exception = exception.InnerException;

        return exception;
    }

    public object? Invoke(object?[] arguments)
    {
        using Host.Scope scope = host.Enter();
        ExceptionDispatchInfo failure;
        nesting++;
        try
        {
            return nesting > MaxNesting ? throw Errors.TooDeep(site) : Call(arguments);
        }
        catch (Exception exception)
        {
            exception.Data[FromMoe] = true;
            failure = ExceptionDispatchInfo.Capture(exception);
        }
        finally
        {
            nesting--;
        }

        // A throw from inside a handler piles on the stack, and .NET methods that call back often do that. Leaving
        // the handler first unwinds it at each level.
        failure.Throw();
        return null;
    }

    private object? Call(object?[] arguments)
    {
        StackGuard.Check(site);
        Value value = CallStack.CallFromOutside(function, Array.ConvertAll(arguments, DotnetObject.ToMoe), site);
        host.EnterDotnet(who, site);
        return result?.ConvertOrFail(value, $"the result of the function given to {who}", site);
    }
}
