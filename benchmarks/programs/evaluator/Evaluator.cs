namespace Moe.Benchmarks.Programs;

/// <summary>An evaluator that is all matching, running a Fibonacci function that is applied to itself.</summary>
internal static class Evaluator
{
    public static void Run()
    {
        var body = new IfLess(new Variable("n"), new Number(2), new Variable("n"), new Add(Recur(-1), Recur(-2)));
        var fib = new Lambda("self", new Lambda("n", body));
        Console.WriteLine(AsInt(Evaluate(new Call(new Call(fib, fib), new Number(32)), null)));
    }

    private static Result Evaluate(Exp exp, Bind? env) => exp switch
    {
        Number(long value) => new Integer(value),
        Variable(string name) => Lookup(name, env!),
        Add(Exp left, Exp right) => new Integer(AsInt(Evaluate(left, env)) + AsInt(Evaluate(right, env))),
        IfLess(Exp left, Exp right, Exp yes, Exp no) =>
            Evaluate(AsInt(Evaluate(left, env)) < AsInt(Evaluate(right, env)) ? yes : no, env),
        Lambda(string parameter, Exp body) => new Closure(parameter, body, env),
        Call(Exp callee, Exp argument) when Evaluate(callee, env) is Closure(string parameter, Exp body, var outer) =>
            Evaluate(body, new Bind(parameter, Evaluate(argument, env), outer)),
        _ => throw new InvalidOperationException("not a function"),
    };

    private static Result Lookup(string wanted, Bind env) => env.Name == wanted ? env.Value : Lookup(wanted, env.Outer!);

    private static long AsInt(Result result) => ((Integer)result).Value;

    private static Call Recur(long offset) =>
        new(new Call(new Variable("self"), new Variable("self")), new Add(new Variable("n"), new Number(offset)));

    private abstract record Exp;

    private sealed record Number(long Value) : Exp;

    private sealed record Variable(string Name) : Exp;

    private sealed record Add(Exp Left, Exp Right) : Exp;

    private sealed record IfLess(Exp Left, Exp Right, Exp Yes, Exp No) : Exp;

    private sealed record Lambda(string Parameter, Exp Body) : Exp;

    private sealed record Call(Exp Callee, Exp Argument) : Exp;

    private abstract record Result;

    private sealed record Integer(long Value) : Result;

    private sealed record Closure(string Parameter, Exp Body, Bind? Env) : Result;

    private sealed record Bind(string Name, Result Value, Bind? Outer);
}
