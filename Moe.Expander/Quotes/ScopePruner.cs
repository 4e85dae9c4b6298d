namespace Moe.Expander;

/// <summary>
/// Drops from quoted terms the scopes of the binders in the code that quotes them, so that a macro's own local variables have
/// no effect on what its templates mean. Marks stay: they tell which step wrote the template.
/// </summary>
internal sealed class ScopePruner(int floor)
{
    private (ScopeSet? Before, ScopeSet After) last = (null, ScopeSet.Empty);

    public ScopeSet Prune(ScopeSet scopes)
    {
        if (scopes == last.Before)
            return last.After;

        ScopeSet pruned = scopes;
        for (int scope = scopes.Newest; scope > floor; scope = scopes.NewestUpTo(scope - 1))
            pruned = ScopeSupply.IsMark(scope) ? pruned : pruned.Except(ScopeSet.Of(scope));

        last = (scopes, pruned);
        return pruned;
    }

    public Term Prune(Term atom) => atom switch
    {
        Name name => name.WithScopes(Prune(name.Scopes)),
        _ => new Literal(((Literal)atom).Value, atom.Span, Prune(atom.Scopes)),
    };
}
