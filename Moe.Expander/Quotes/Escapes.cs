using static Moe.Syntax.CompoundKind;
using static Moe.Syntax.NameKind;

namespace Moe.Expander;

/// <summary>The notation that syntax patterns and templates share.</summary>
internal static class Escapes
{
    public static bool IsEscapeOperator(Term term) => term is Name { Kind: Operator, Text: "%" or "$" };

    public static bool IsEllipsis(Term term) => term is Name { Kind: Operator, Text: "..." };

    /// <summary>Whether an escape starts at the first term. An escape operator that ends its group stands for itself.</summary>
    public static bool StartsEscape(TermRange terms) => terms.Length > 1 && IsEscapeOperator(terms[0]);

    /// <summary>The atom that an escape such as <c>%('...')</c> spells literally, if it is one.</summary>
    public static Term? QuotedAtom(Term escape) => Inside(escape, Parens) is [Term quotes]
        && Inside(quotes, Quotes) is [Term atom and not Compound]
            ? atom
            : null;

    /// <summary>The terms between brackets of this kind that hold one group. Otherwise none.</summary>
    public static ImmutableArray<Term> Inside(Term term, CompoundKind kind) =>
        term is Compound { Groups: [Group only] } compound && compound.Kind == kind ? only.Terms : [];

    /// <summary>The ellipses in a group, or in an alternative, that has nothing else in it. Otherwise 0.</summary>
    public static int EllipsesAlone(Group group, CompoundKind within)
    {
        if (within == Alts)
            return ((Compound)group.Terms[0]).Groups is [Group only] ? EllipsesAlone(only, Block) : 0;

        return group.Terms.All(IsEllipsis) ? group.Terms.Length : 0;
    }
}
