namespace Moe.Expander;

/// <summary>
/// Hands out scopes in rising order: even ones for binders and use sites, odd ones as the marks of macro steps.
/// </summary>
internal sealed class ScopeSupply
{
    public int Newest { get; private set; }

    public ScopeSet ModuleScopes { get; private set; } = ScopeSet.Empty;

    public int NewScope() => Newest += ScopeSet.IsMark(Newest) ? 1 : 2;

    public int NewModuleScope()
    {
        ModuleScopes = ModuleScopes.Add(NewScope());
        return Newest;
    }

    public int NewMark() => Newest += ScopeSet.IsMark(Newest) ? 2 : 1;
}
