using Moe.Runtime.CompilerServices;
using Moe.Syntax;

namespace Moe.Runtime.Quoting;

/// <summary>Takes syntax out of the library's arguments.</summary>
internal static class SyntaxValues
{
    public static SyntaxNode Of(Value value, string who, string site) =>
        value.Reference as SyntaxNode ?? throw Errors.Wrong(who, "not a syntax object", value, site);

    /// <summary>The term that the syntax consists of, or null if it is more or less than one.</summary>
    public static Term? OnlyTerm(Value value, string who, string site) => Of(value, who, site) switch
    {
        Term term => term,
        SyntaxNode other => other.AsGroups() is [Group only] ? only.Simplify() as Term : null,
    };

    public static MoeException IsNot(string kind, Value syntax, string who, string site) =>
        Errors.Wrong(who, $"the syntax is not {kind}", syntax, site);
}
