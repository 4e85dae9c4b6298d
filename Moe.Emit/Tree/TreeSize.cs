namespace Moe.Emit.Tree;

/// <summary>
/// Measures a tree, with the functions inside it but not the pieces cut from it, in a unit of about one instruction.
/// </summary>
internal sealed class TreeSize : Walker
{
    private int size;

    private TreeSize()
    {
    }

    public static int Of(Node tree)
    {
        var measure = new TreeSize();
        measure.Visit(tree);
        return measure.size;
    }

    /// <summary>The size of a node without its children.</summary>
    public static int OfOne(Node node) => node switch
    {
        Atom or Block => 0,
        Apply apply => 1 + (apply.Operands.Length / 4),
        Fix fix => fix.Functions.Length,
        _ => 1,
    };

    public override void VisitFunction(Function function)
    {
        if (function.Role != FunctionRole.Piece)
            base.VisitFunction(function);
    }

    public override void Visit(Node node)
    {
        size += OfOne(node);
        base.Visit(node);
    }
}
