using System.Runtime.InteropServices;

namespace Moe.Syntax;

/// <summary>The finished parts of all the nodes that are being read, innermost last. Each node then gets an array of its exact size.</summary>
internal sealed class NodeStack<T>
    where T : SyntaxNode
{
    /// <summary>Keeps a file of nothing but tiny terms within memory.</summary>
    private const int Limit = 5_000_000;

    private readonly List<T> nodes = [];

    public int Count => nodes.Count;

    public void Push(T node)
    {
        if (nodes.Count == Limit)
            throw LayoutErrors.TooMany(node, Limit);

        nodes.Add(node);
    }

    /// <summary>Takes off the nodes that were pushed since <see cref="Count"/> was <paramref name="first"/>.</summary>
    public ImmutableArray<T> PopFrom(int first)
    {
        ImmutableArray<T> popped = [.. CollectionsMarshal.AsSpan(nodes)[first..]];
        CollectionsMarshal.SetCount(nodes, first);
        return popped;
    }
}
