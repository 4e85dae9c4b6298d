using System.Runtime.CompilerServices;
using Moe.Emit.Tree;

namespace Moe.Emit.Lowering;

/// <summary>
/// Works out each function's <see cref="Function.Captured"/>: the outer variables that it reads, and those of the functions that
/// it calls by name or makes closures of.
/// </summary>
internal sealed class Captures : Walker
{
    private readonly List<Function> functions = [];
    private readonly Dictionary<Function, Needs> needs = [];
    private Needs current = null!;

    private Captures()
    {
    }

    /// <returns>Every function of the program, the top level first.</returns>
    public static List<Function> Find(LoweredProgram program)
    {
        var captures = new Captures();
        captures.VisitProgram(program);
        foreach (Function function in captures.functions)
        {
            Needs needs = captures.needs[function];
            foreach (Local variable in needs.Read)
                needs.Require(variable);
        }

        foreach (Function function in captures.functions)
            function.Captured = [.. captures.needs[function].Captured];

        return captures.functions;
    }

    public override void VisitFunction(Function function)
    {
        Needs outer = current;
        functions.Add(function);
        current = NeedsOf(function);
        foreach (Local input in function.Inputs)
            current.Available.Add(input);

        if (function.IsClosure)
            current.Available.Add(function.Variable);

        base.VisitFunction(function);
        current = outer;
    }

    public override void Visit(Node node)
    {
        switch (node)
        {
            case Read read when !current.Available.Contains(read.Local):
                current.Read.Add(read.Local);
                break;
            case Bind bind:
                current.Available.Add(bind.Local);
                break;
            case Apply { Operation: CallFunction { Callee.Variable.IsGlobal: false } call }:
                NeedsOf(call.Callee).Suppliers.Add(current);
                break;
            case Fix fix:
                foreach (Function closure in Array.FindAll(fix.Functions, function => function.IsClosure))
                {
                    current.Available.Add(closure.Variable);
                    NeedsOf(closure).Suppliers.Add(current);
                }

                break;
        }

        base.Visit(node);
    }

    private Needs NeedsOf(Function function)
    {
        if (!needs.TryGetValue(function, out Needs? found))
            needs.Add(function, found = new Needs());

        return found;
    }

    private sealed class Needs
    {
        public List<Local> Read { get; } = [];

        /// <summary>What it binds, and what it has been found to capture.</summary>
        public HashSet<Local> Available { get; } = [];

        public List<Local> Captured { get; } = [];

        /// <summary>The functions that must hand it what it captures.</summary>
        public List<Needs> Suppliers { get; } = [];

        public void Require(Local variable)
        {
            if (!Available.Add(variable))
                return;

            RuntimeHelpers.EnsureSufficientExecutionStack();
            Captured.Add(variable);
            foreach (Needs supplier in Suppliers)
                supplier.Require(variable);
        }
    }
}
