using System.Runtime.CompilerServices;

namespace Moe.Expander;

/// <summary>One step of expansion, as <c>moe expand --steps</c> shows it.</summary>
/// <param name="Rule">The rule that matched, if the macro has rules.</param>
/// <param name="After">The result. What the step introduced has the scope <paramref name="Mark"/>.</param>
internal sealed record MacroStep(
    string Macro, bool IsFromPrelude, MacroRule? Rule, SourceSpan Use, SyntaxNode Before, SyntaxNode After, int Mark);

/// <summary>
/// The one place that runs a macro. It makes the step hygienic, charges it to a budget, remembers where its result came from,
/// and tells the stepper.
/// </summary>
/// <remarks>
/// A fresh mark is flipped on the input and again on the result, so it stays on just what the macro introduced. A use in the
/// very body that defines the macro also gets a use-site scope, as nothing else would tell its names from the template's.
/// </remarks>
internal static class MacroGateway
{
    public static SyntaxNode Run(Macro macro, Phrase use, Space space, Context context)
    {
        Expansion expansion = context.Expansion;
        Origin origin = expansion.Origins.Begin(macro.Name, use.Head);
        int mark = expansion.Scopes.NewMark();
        expansion.Origins.Remember(mark, origin);
        ScopeSet useSite = ScopeSet.Empty;
        if (macro.Home == context.Definitions && space == Space.Expression)
        {
            useSite = ScopeSet.Of(expansion.Scopes.NewScope());
            context.Definitions.AddUseSite(useSite.Newest);
        }

        ScopeChange leaving = ScopeChange.Flip(mark);
        using CompileTime.Visit visit = expansion.CompileTime.Enter(origin, macro.Definer, context);
        expansion.CompileTime.ChargeStep(context.Nesting);
        Value value;
        try
        {
            value = macro.Transform(use, new ScopeChange(useSite, ScopeSet.Of(mark)), site: "");
        }
        catch (MoeException error)
        {
            throw expansion.CompileTime.Explain(error, error.Culprit?.Apply(leaving), use.Head, macro.Definer);
        }

        if (value.Reference is not SyntaxNode result)
        {
            string message = $"macro result is not syntax: {macro.Name} gave {ValuePrinter.Brief(value)}";
            throw context.Errors.At(use.Head, ErrorCode.MacroResultNotSyntax, message);
        }

        expansion.CompileTime.ChargeGrowth(result.Size - SizeOf(use.Terms));
        SyntaxNode marked = result.Apply(leaving);
        if (expansion.Options.OnStep is { } onStep && expansion.Origins.IsUserCode(origin.Root.Use))
        {
            bool isFromPrelude = expansion.Prelude.Holds(macro.Definer.Span);
            SourceSpan place = context.SpanOf(use.Head);
            onStep(new MacroStep(macro.Name, isFromPrelude, use.Match?.Rule, place, use.Terms.ToGroup(), marked, mark));
        }

        return macro.IsHygienic
            ? marked
            : SyntaxNode.Of(new Unhygienic(use.Head.Scopes, mark, leaving, origin, expansion.Origins).Rewrite(result.AsGroups()));
    }

    private static long SizeOf(TermRange terms)
    {
        long size = 0;
        foreach (Term term in terms.AsSpan())
            size += term.Size;

        return size;
    }

    /// <summary>
    /// Gives what a <c>let_macro</c> introduced the scopes of its name at the use, as if it had been typed there.
    /// </summary>
    private sealed class Unhygienic(ScopeSet scopes, int mark, ScopeChange leaving, Origin origin, Origins origins)
    {
        public ImmutableArray<Group> Rewrite(ImmutableArray<Group> groups)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return ImmutableArray.CreateRange(groups, group => new Group(ImmutableArray.CreateRange(group.Terms, Rewrite)));
        }

        private Term Rewrite(Term term)
        {
            Host.Current.Charge(1);
            if (term.Scopes.Contains(mark))
                return term.Apply(leaving);

            origins.Remember(term.Span, origin);
            return term switch
            {
                Name name => name.WithScopes(scopes),
                Literal literal => new Literal(literal.Value, literal.Span, scopes),
                _ => new Compound(((Compound)term).Kind, Rewrite(((Compound)term).Groups), term.Span, scopes),
            };
        }
    }
}
