namespace Moe.Expander;

/// <summary>The notation that syntax patterns and templates share.</summary>
internal static class Escapes
{
    public static bool IsEscapeOperator(Term term) => term is Name { Kind: NameKind.Operator, Text: "%" or "$" };

    public static bool IsEllipsis(Term term) => term is Name { Kind: NameKind.Operator, Text: "..." };

    /// <summary>Whether an escape starts at the first term. An escape operator that ends its group stands for itself.</summary>
    public static bool StartsEscape(TermRange terms) => terms.Length > 1 && IsEscapeOperator(terms[0]);

    /// <summary>The ellipses in a group, or in an alternative, that has nothing else in it. Otherwise 0.</summary>
    public static int EllipsesAlone(Group group, CompoundKind within)
    {
        if (within == CompoundKind.Alts)
            return ((Compound)group.Terms[0]).Groups is [Group only] ? EllipsesAlone(only, CompoundKind.Block) : 0;

        return group.Terms.All(IsEllipsis) ? group.Terms.Length : 0;
    }
}
