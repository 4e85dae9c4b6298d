namespace Moe.Expander;

/// <summary>
/// Hands out scopes in rising order: even ones for binders and use sites, odd ones as the marks of macro steps.
/// </summary>
internal sealed class ScopeSupply
{
    public int Newest { get; private set; }

    public static bool IsMark(int scope) => scope % 2 == 1;

    public int NewScope() => Newest += IsMark(Newest) ? 1 : 2;

    public int NewMark() => Newest += IsMark(Newest) ? 2 : 1;
}
