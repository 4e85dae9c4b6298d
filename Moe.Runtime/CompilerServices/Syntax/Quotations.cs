using Moe.Runtime.Quoting;
using Moe.Syntax;

namespace Moe.Runtime.CompilerServices;

/// <summary>What syntax patterns and templates compile to.</summary>
public static class Quotations
{
    public static Value Decode(string stored) => new(new QuotationDecoder(stored).Decode());

    /// <summary>An array of the pattern's variables, or <c>#false</c>.</summary>
    public static Value Match(Value pattern, Value subject, string site)
    {
        if (pattern.Reference is not SyntaxPattern known)
            throw Errors.Wrong("#%match_syntax", "not a pattern", pattern, site);
        if (subject.Reference is not SyntaxNode syntax)
            return false;

        var slots = new Value[known.Variables.Length];
        return new SyntaxMatcher(slots).Matches(known, syntax) ? new Value(slots) : false;
    }

    /// <summary>Takes a template and then the value of each of its holes.</summary>
    public static Value Fill(ReadOnlySpan<Value> arguments, string site) =>
        arguments[0].Reference is Template template && template.Depths.Length == arguments.Length - 1
            ? new Value(TemplateFiller.Fill(template, arguments[1..], site))
            : throw Errors.Wrong("#%fill", "not a template", arguments[0], site);
}
