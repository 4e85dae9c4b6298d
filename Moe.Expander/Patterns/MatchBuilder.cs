using Moe.Runtime.CompilerServices;

namespace Moe.Expander;

/// <param name="Terms">The test after <c>when</c>.</param>
/// <param name="Form">The form to blame if it gives no Boolean.</param>
internal sealed record Guard(TermRange Terms, string Form);

/// <summary>
/// Compiles clauses that match the same variables, for <c>match</c>, <c>fun</c>, <c>let</c> and <c>def</c> alike.
/// </summary>
internal sealed class MatchBuilder(ImmutableArray<Variable> subjects, SourceSpan span, Context context)
{
    private readonly DecisionTree tree = new(span);

    /// <summary>Adds a clause whose guard and body see the pattern's variables.</summary>
    /// <param name="next">The name after <c>=></c>.</param>
    public void AddClause(ClausePatterns patterns, Func<LocalScope, Exp> expandBody, Guard? guard = null, Name? next = null)
    {
        if (patterns.Variables.Exists(known => known.Name.Text == next?.Text && known.Name.Scopes.SetEquals(next.Scopes)))
            throw PatternVariables.BoundTwice(next!, context);

        Dictionary<PatternVariable, Exp> values = AddTests(patterns);
        using var scope = new LocalScope(context);
        foreach (PatternVariable variable in patterns.Variables)
            tree.Bind(scope.Declare(variable.Name, variable.Ellipses), values[variable]);

        if (guard is not null)
            tree.Test(scope.ExpandExpression(guard.Terms), StepKind.Own, guard.Form);

        tree.Finish(next is null ? expandBody(scope) : Abandonable(scope.Declare(next), () => expandBody(scope)));
    }

    /// <summary>Adds a clause whose result is made from the values of the pattern's variables, in order.</summary>
    public void AddClause(ClausePatterns patterns, Func<ImmutableArray<Exp>, Exp> makeResult)
    {
        Dictionary<PatternVariable, Exp> values = AddTests(patterns);
        tree.Finish(makeResult([.. patterns.Variables.Select(variable => values[variable])]));
    }

    /// <summary>The whole match. If no clause matches, <paramref name="form"/> is blamed.</summary>
    public Exp Build(string form) => Build(Make.Wrong(form, "no matching case", Make.Ref(subjects[0]), span));

    public Exp Build(Exp otherwise)
    {
        tree.StartClause();
        tree.Finish(otherwise);
        return tree.Build();
    }

    private Dictionary<PatternVariable, Exp> AddTests(ClausePatterns patterns)
    {
        tree.StartClause();
        var compiler = new PatternCompiler(tree, span, context);
        for (int i = 0; i < subjects.Length; i++)
            compiler.Match(patterns.Patterns[i], subjects[i]);

        return compiler.Values;
    }

    // The body runs as one more test: it gives some(result), unless `next()` leaves it with none().
    private VariantField Abandonable(Variable next, Func<Exp> expandBody)
    {
        Variable leave = Make.Temporary("leave", span);
        var abandon = new Call(Make.Ref(leave), [new MakeVariant(VariantShape.None, [], span)], span);
        var finish = new MakeVariant(VariantShape.Some, [expandBody()], span);
        var body = new Let(next, new Lambda(next.Name, [], null, abandon, span), finish, span);
        Variable outcome = tree.Load("outcome", new LetCc(leave, body, span), StepKind.Own);
        tree.Test(new IsVariant(VariantShape.Some, Make.Ref(outcome), span));
        return new VariantField(VariantShape.Some, 0, Make.Ref(outcome), span);
    }
}
