namespace Moe.Expander;

/// <summary>
/// Maps a spelling and a set of scopes to a binding. A name means the binding whose scopes are the largest subset of its own.
/// </summary>
/// <remarks>
/// The entries for a spelling are sorted by their newest scope, and the largest subset has the newest scope of all candidates. So
/// a
/// search leaps down the entries and the name's scopes in turn, and stops at the first scope that has a candidate.
/// Local bindings are removed when their form ends, so an identifier that a macro smuggles out of its scope is simply free.
/// </remarks>
internal sealed class BindingTable
{
    private readonly Dictionary<string, List<BindingEntry>> expressions = [];
    private readonly Dictionary<string, List<BindingEntry>> patterns = [];
    private readonly List<BindingEntry> removable = [];

    public int Depth => removable.Count;

    public void Add(BindingEntry entry, bool isPermanent = false)
    {
        Dictionary<string, List<BindingEntry>> table = TableOf(entry.Space);
        if (!table.TryGetValue(entry.Name.Text, out List<BindingEntry>? entries))
            table.Add(entry.Name.Text, entries = []);

        entries.Insert(LastUpTo(entries, entry.NewestScope) + 1, entry);
        if (!isPermanent)
            removable.Add(entry);
    }

    /// <summary>Removes what was added since <see cref="Depth"/> had this value.</summary>
    public void UnwindTo(int depth)
    {
        for (int i = removable.Count - 1; i >= depth; i--)
        {
            BindingEntry entry = removable[i];
            List<BindingEntry> entries = TableOf(entry.Space)[entry.Name.Text];
            entries.RemoveAt(entries.LastIndexOf(entry, LastUpTo(entries, entry.NewestScope)));
            removable.RemoveAt(i);
        }
    }

    public BindingEntry? Find(Name name, Space space, Context context) =>
        TableOf(space).TryGetValue(name.Text, out List<BindingEntry>? entries) ? Find(entries, name.Scopes, context) : null;

    /// <summary>The entries with just this spelling and these scopes, the latest first.</summary>
    public IEnumerable<BindingEntry> Exactly(Name name, Space space)
    {
        if (!TableOf(space).TryGetValue(name.Text, out List<BindingEntry>? entries))
            yield break;

        int newest = name.Scopes.Newest;
        for (int i = LastUpTo(entries, newest); i >= 0 && entries[i].NewestScope == newest; i--)
        {
            if (entries[i].Name.Scopes.SetEquals(name.Scopes))
                yield return entries[i];
        }
    }

    /// <summary>Every entry with this spelling, whatever its scopes and time.</summary>
    public IReadOnlyList<BindingEntry> Spelled(string text, Space space) => TableOf(space).GetValueOrDefault(text) ?? [];

    public IEnumerable<string> VisibleNames(ScopeSet scopes, Space space, Context context) =>
        TableOf(space).Where(pair => Find(pair.Value, scopes, context) is not null).Select(pair => pair.Key);

    private static BindingEntry? Find(List<BindingEntry> entries, ScopeSet scopes, Context context)
    {
        for (int i = entries.Count - 1; i >= 0;)
        {
            int scope = scopes.NewestUpTo(entries[i].NewestScope);
            if (scope != entries[i].NewestScope)
                i = LastUpTo(entries, scope);

            BindingEntry? best = null;
            for (; i >= 0 && entries[i].NewestScope == scope; i--)
            {
                BindingEntry entry = entries[i];
                if (entry.Binding.Lifetime?.IsVisibleIn(context) != false
                    && (best is null || entry.Outranks(best, context.Level))
                    && entry.Name.Scopes.IsSubsetOf(scopes))
                {
                    best = entry;
                }
            }

            if (best is not null)
                return best;
        }

        return null;
    }

    private static int LastUpTo(List<BindingEntry> entries, int scope)
    {
        (int low, int high) = (0, entries.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = entries[middle].NewestScope <= scope ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }

    private Dictionary<string, List<BindingEntry>> TableOf(Space space) => space == Space.Expression ? expressions : patterns;
}

internal sealed class BindingEntry(Name name, Space space, Binding binding, bool isOpened = false)
{
    public Name Name { get; } = name;

    public Space Space { get; } = space;

    public Binding Binding { get; } = binding;

    /// <summary>Whether <c>open</c> brought it in, so that a definition may shadow it.</summary>
    public bool IsOpened { get; } = isOpened;

    public int NewestScope { get; } = name.Scopes.Newest;

    /// <summary>More scopes win, then a definition over an import, then the asker's own time.</summary>
    public bool Outranks(BindingEntry other, int level) => Rank(level) > other.Rank(level);

    private long Rank(int level) =>
        (Name.Scopes.Count * 4L) + (IsOpened ? 0 : 2) + ((Binding.Lifetime?.Level ?? level) == level ? 1 : 0);
}
