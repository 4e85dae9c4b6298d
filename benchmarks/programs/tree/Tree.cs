namespace Moe.Benchmarks.Programs;

/// <summary>A persistent tree of variants: insertion into a binary search tree.</summary>
internal static class Tree
{
    public static void Run()
    {
        long total = 0;
        for (long seed = 1; seed < 21; seed++)
            total += Weight(Grow(null, seed, 50000), 1);

        Console.WriteLine(total);
    }

    private static Node Insert(Node? tree, long key) => tree switch
    {
        null => new Node(null, key, null),
        _ when key < tree.Key => new Node(Insert(tree.Left, key), tree.Key, tree.Right),
        _ when key > tree.Key => new Node(tree.Left, tree.Key, Insert(tree.Right, key)),
        _ => tree,
    };

    private static long Weight(Node? tree, long depth) =>
        tree is null ? 0 : Weight(tree.Left, depth + 1) + (tree.Key * depth) + Weight(tree.Right, depth + 1);

    private static Node? Grow(Node? tree, long seed, long count)
    {
        for (; count > 0; count--)
            (tree, seed) = (Insert(tree, seed % 1000000), seed * 48271 % 2147483647);

        return tree;
    }

    private sealed record Node(Node? Left, long Key, Node? Right);
}
