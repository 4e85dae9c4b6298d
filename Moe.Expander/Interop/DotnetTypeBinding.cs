using Moe.Runtime.Interop;

namespace Moe.Expander;

/// <summary>
/// An imported .NET type: its constructors as a function, with <c>Type.Name</c> for a static member or a nested type.
/// </summary>
internal sealed class DotnetTypeBinding(DotnetType type) : ExpressionBinding
{
    public override object Identity => type;

    /// <summary>The type that the operand of <c>is_a</c> names, if it is a .NET type.</summary>
    public static Constant? NamedBy(Phrase operand, Context context) =>
        operand is { Left: null, Meaning: DotnetTypeBinding binding }
        && binding.Innermost(operand.Own) is (var named, { Length: 0 })
            ? new Constant(named.Id, context.SpanOf(operand.Head))
            : null;

    public override Reach ReachAsPrefix(TermRange terms, Precedence? bound, Space space, Context context)
    {
        TermRange rest = Innermost(terms).After;
        return new Reach(terms.Length - rest.Length + (MemberAtStartOf(rest) is null ? 0 : 2));
    }

    public override Exp Expand(Phrase use, Context context)
    {
        (DotnetType owner, TermRange rest) = Innermost(use.Own);
        Name? member = MemberAtStartOf(rest);
        if (member is null && owner.StaticMember(DotnetType.Constructor) is null)
        {
            string problem = $"the .NET type {owner.Name} has no constructor that Moe can call";
            string hint = $"a static member is written `{owner.Name}.Name`";
            throw context.Errors.At(use.Own[^1], ErrorCode.UnknownDotnetMember, problem, hint);
        }

        if (member is not null && (member.Text == DotnetType.Constructor || owner.StaticMember(member.Text) is null))
            throw UnknownMember(owner, member, context);

        SourceSpan span = context.SpanOf(member ?? use.Head);
        string name = member?.Text ?? DotnetType.Constructor;
        return Make.Primitive("#%dotnet", span, new Constant(owner.Id, span), new Constant(name, span));
    }

    private static Name? MemberAtStartOf(TermRange terms) =>
        terms is [Name { Text: "." }, Name { Kind: NameKind.Identifier } member, ..] ? member : null;

    private static ExpansionException UnknownMember(DotnetType owner, Name member, Context context)
    {
        string name = member.Text;
        string? hint = name == DotnetType.Constructor ? $"a constructor is called as `{owner.Name}(…)`"
            : owner.StaticNames.Contains(name) ? Runtime.CompilerServices.Dotnet.OutOfReach
            : owner.InstanceNames.Contains(name) ? $"{name} belongs to each {owner.Name}, not to the type: write `value.{name}`"
            : Suggestions.Closest(name, owner.StaticNames) is { } closest ? $"did you mean {closest}?"
            : null;
        string problem = $"the .NET type {owner.Name} has no static member {name} that Moe can use";
        return context.Errors.At(member, ErrorCode.UnknownDotnetMember, problem, hint is null ? [] : [hint]);
    }

    /// <summary>Follows the names of nested types after the first term.</summary>
    private (DotnetType Type, TermRange After) Innermost(TermRange terms)
    {
        (DotnetType current, TermRange rest) = (type, terms[1..]);
        while (MemberAtStartOf(rest) is { } name && current.NestedType(name.Text) is { } nested)
            (current, rest) = (nested, rest[2..]);

        return (current, rest);
    }
}
