using Moe.Runtime.Quoting;

namespace Moe.Expander;

/// <summary>The error for a use that no rule matches: the rule that got furthest, where it stopped, and what it wanted.</summary>
internal static class NoRuleMatches
{
    public static ExpansionException Error(RuleMacro macro, RuleSet set, Phrase? left, TermRange terms, Context context)
    {
        string message = $"no rule matches this use of {macro.Name}";
        if (set.Rules.IsEmpty)
            return context.Errors.At(terms[0], ErrorCode.NoRuleMatches, message, "it has no prefix rule, so it needs an operand before it");

        using CompileTime.Visit visit = context.Expansion.CompileTime.Enter(context.Expansion.Origins.Begin(macro.Name, terms[0]), macro.Definer, context);
        Try best = set.Rules.Select(rule => Retry(rule, left, terms)).MaxBy(attempt => attempt.Progress)!;
        Note stop = context.Expansion.Origins.IsUserCode(best.Place.Span)
            ? new Note($"it stopped here: {best.Problem}", best.Place.Span, ShowsSource: true)
            : new Note($"it stopped at {best.Place.Quoted()}: {best.Problem}");
        if (context.Expansion.Prelude.Holds(macro.Definer.Span))
        {
            Note usage = new($"{macro.Name} is written {SyntaxPrinter.PrintQuoted(SyntaxNode.Of(best.Rule.Source.Groups))}");
            return context.Errors.At(terms[0], ErrorCode.InvalidInput, $"invalid input: {message}: {best.Problem}", [usage]);
        }

        string which = set.Rules.Length == 1 ? "this is the rule" : $"rule {best.Rule.Number} got furthest";
        return context.Errors.At(terms[0], ErrorCode.NoRuleMatches, message, [new Note(which, best.Rule.Source.Span, ShowsSource: true), stop]);
    }

    private static Try Retry(MacroRule rule, Phrase? left, TermRange terms)
    {
        var mismatch = new Mismatch();
        int length = rule.Match(new SyntaxMatcher(new Value[rule.SlotCount], mismatch), left, terms, reserved: 0);
        if (length > 0)
            return new Try(rule, int.MaxValue, terms[length - 1], $"expected an operand after {terms[length - 1].Quoted()}");

        SyntaxNode place = mismatch.Place ?? terms[0];
        string expected = string.Join(" or ", mismatch.Expected.Select(Describe).Distinct());
        string found = !mismatch.IsAtEnd ? $", not {place.Quoted()}" : place is Compound { Groups: [] } ? $" in {place.Quoted()}" : $" after {place.Quoted()}";
        return new Try(rule, mismatch.Progress, place, $"expected {expected}{found}");
    }

    private static string Describe(PatternPart? part) => part switch
    {
        null => "nothing more",
        AtomPattern atom => atom.Term.Quoted(),
        BoundAsPattern same => $"{same.Name.Quoted()} as it is bound at the macro's definition",
        CapturePattern { Class: SyntaxClass.Identifier } => "an identifier",
        CapturePattern { Class: SyntaxClass.Operator } => "an operator",
        CapturePattern { Class: SyntaxClass.Keyword } => "a keyword",
        CapturePattern { Class: SyntaxClass.Int } => "an integer",
        CapturePattern { Class: SyntaxClass.String } => "a string",
        CapturePattern { Class: SyntaxClass.Any } => "another item",
        GroupPattern { Terms.Parts: [AtomPattern or CompoundPattern { Kind: not CompoundKind.Block }, ..] } group => Describe(group.Terms.Parts[0]),
        GroupPattern => "another item",
        CompoundPattern { Kind: CompoundKind.Parens } => "`(…)`",
        CompoundPattern { Kind: CompoundKind.Brackets } => "`[…]`",
        CompoundPattern { Kind: CompoundKind.Braces } => "`{…}`",
        CompoundPattern { Kind: CompoundKind.Quotes } => "`'…'`",
        CompoundPattern { Kind: CompoundKind.Block } => "`:` and a block",
        CompoundPattern => "`|` and alternatives",
        _ => "a term",
    };

    private sealed record Try(MacroRule Rule, int Progress, SyntaxNode Place, string Problem);
}
