namespace Moe.Expander;

/// <summary>
/// Drops from quoted terms the scopes of the binders in the code that quotes them, so that a macro's own local variables have
/// no effect on what its templates mean. Marks and modules stay: they tell where the template came from.
/// </summary>
internal sealed class ScopePruner(Context context)
{
    private (ScopeSet? Before, ScopeSet After) last = (null, ScopeSet.Empty);

    public ScopeSet Prune(ScopeSet scopes)
    {
        if (scopes != last.Before)
            last = (scopes, scopes.OnlyMarksAbove(context.Floor).Union(context.Expansion.Scopes.ModuleScopes.Intersect(scopes)));

        return last.After;
    }

    public Term Prune(Term atom) => atom switch
    {
        Name name => name.WithScopes(Prune(name.Scopes)),
        _ => ((Literal)atom).WithScopes(Prune(atom.Scopes)),
    };
}
