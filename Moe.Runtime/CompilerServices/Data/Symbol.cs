namespace Moe.Runtime.CompilerServices;

/// <summary>An interned name: two symbols are equal when they are the same object.</summary>
public sealed class Symbol
{
    private static readonly Dictionary<string, Symbol> Interned = [];

    private Symbol(string name)
    {
        Name = name;
        Hash = ~ValueHash.OfText(name);
    }

    public string Name { get; }

    internal int Hash { get; }

    public static Symbol Of(string name)
    {
        lock (Interned)
        {
            if (!Interned.TryGetValue(name, out Symbol? symbol))
                Interned.Add(name, symbol = new Symbol(name));

            return symbol;
        }
    }
}
