namespace Moe.Emit.Tree;

/// <summary>How often each variable is read, and each function is called by name.</summary>
internal sealed class UseCounts : Walker
{
    private readonly Dictionary<object, int> counts = [];

    public UseCounts(LoweredProgram program) => VisitProgram(program);

    public int ReadsOf(Local variable) => CountOf(variable);

    public int CallsOf(Function function) => CountOf(function);

    public override void Visit(Node node)
    {
        if (node is Read read)
            counts[read.Local] = CountOf(read.Local) + 1;
        else if (node is Apply { Operation: CallFunction call })
            counts[call.Callee] = CountOf(call.Callee) + 1;

        base.Visit(node);
    }

    private int CountOf(object used) => counts.TryGetValue(used, out int count) ? count : 0;
}
