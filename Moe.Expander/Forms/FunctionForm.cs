namespace Moe.Expander;

/// <summary><c>fun</c>, with or without a name, by one case or several. Parameters that are patterns become a match.</summary>
internal static class FunctionForm
{
    public static bool IsNamed(TermRange terms) => terms
        is [_, Name { Kind: NameKind.Identifier }, ..]
        or [_, Compound { Kind: CompoundKind.Alts, Alternatives: [{ Groups: [{ Terms: [Name { Kind: NameKind.Identifier }, ..] }] }, ..] }];

    public static void Define(TermRange terms, BodyExpander body, Context context)
    {
        List<Case> cases = ReadCases(terms, isNamed: true, context);
        Variable variable = body.Declare(cases[0].Name!, context);
        SourceSpan span = context.SpanOf(cases[0].Name!);
        body.Defer(() => [new Define(variable, Build(variable.Name, cases, span, context), span)]);
    }

    public static Lambda Expand(TermRange terms, Context context)
    {
        List<Case> cases = ReadCases(terms, IsNamed(terms), context);
        return Build(cases[0].Name?.Text, cases, context.SpanOf(terms[0]), context);
    }

    private static List<Case> ReadCases(TermRange terms, bool isNamed, Context context)
    {
        if (terms is not [_, Compound { Kind: CompoundKind.Alts } alternatives])
            return [ReadCase(terms[1..], terms[0], isNamed, context)];

        List<Case> cases = [.. MatchForm.ReadClauses(alternatives, context).Select(clause => ReadCase(clause, clause[0], isNamed, context))];
        return cases.Find(other => other.Name?.Text != cases[0].Name?.Text) is { Name: { } stranger }
            ? throw context.Invalid(stranger, $"expected {cases[0].Name!.Text}: every case of a function has the same name")
            : cases;
    }

    private static Case ReadCase(TermRange terms, Term blame, bool isNamed, Context context)
    {
        Name? name = isNamed && terms is [Name { Kind: NameKind.Identifier } given, ..] ? given : null;
        if (isNamed == (name is null)
            || terms[(isNamed ? 1 : 0)..] is not [Compound { Kind: CompoundKind.Parens } list, .. TermRange result, Compound { Kind: CompoundKind.Block } body]
            || !result.WithoutAnnotation(context).IsEmpty)
        {
            throw context.Invalid(blame, $"expected `fun {(isNamed ? "name" : "")}(parameter, …): body`");
        }

        List<TermRange> parameters = [];
        bool hasRest = false;
        foreach (Group group in list.Groups)
        {
            if (hasRest)
                throw context.Invalid(group, "expected no parameter after the one with `&`");

            hasRest = CallForms.IsSpread(group);
            parameters.Add(DefinitionForms.BoundPattern(((TermRange)group)[(hasRest ? 1 : 0)..], context));
        }

        return new Case(name, parameters, hasRest, body);
    }

    private static Lambda Build(string? name, List<Case> cases, SourceSpan span, Context context)
    {
        List<ClausePatterns> patterns = cases.ConvertAll(one => PatternReader.Read(one.Parameters, context));
        if (cases is [Case only] && patterns[0].Patterns.All(pattern => pattern is BindPattern or AnyPattern))
        {
            using var scope = new LocalScope(context);
            ImmutableArray<Variable> variables = ImmutableArray.CreateRange(
                patterns[0].Patterns, pattern => pattern is BindPattern plain ? scope.Declare(plain.Name) : Make.Temporary("_", span));
            return MakeLambda(name, variables, only.HasRest, scope.ExpandBlock(only.Body), span);
        }

        // Arguments that not every case takes arrive as a list, which each case matches with a list pattern.
        int common = cases.Min(one => one.Count);
        bool hasRest = cases.Exists(one => one.HasRest || one.Count != common);
        ImmutableArray<Variable> subjects = [.. Enumerable.Range(0, common + (hasRest ? 1 : 0)).Select(i => Make.Temporary(i < common ? "arg" : "more", span))];
        var match = new MatchBuilder(subjects, span, context);
        foreach ((Case one, ClausePatterns read) in cases.Zip(patterns))
            match.AddClause(hasRest ? read with { Patterns = Regroup(read.Patterns, common, one.HasRest) } : read, scope => scope.ExpandBlock(one.Body));

        ImmutableArray<Exp> given = [.. subjects.Select(Make.Ref)];
        Exp arguments = hasRest ? Make.Primitive("#%concat", span, Make.List(given[..^1], span), given[^1]) : given is [Exp single] ? single : Make.List(given, span);
        string who = name ?? "fun";
        Exp noCase = Make.Wrong(who, "no matching case", arguments, span);
        Exp otherwise = hasRest
            ? new If(TakesCount(cases, Make.Primitive("length", span, given[^1]), common, span), noCase, Make.Wrong(who, "wrong arity: no case takes this many arguments", arguments, span), "if", span)
            : noCase;
        return MakeLambda(name, subjects, hasRest, match.Build(otherwise), span);
    }

    private static ImmutableArray<Pattern> Regroup(ImmutableArray<Pattern> patterns, int common, bool hasRest) =>
    [
        .. patterns[..common],
        hasRest ? new ListPattern(patterns[common..^1], new Stretch(patterns[^1], IsRepeated: false), []) : new ListPattern(patterns[common..], null, []),
    ];

    private static Exp TakesCount(List<Case> cases, Exp extraCount, int common, SourceSpan span) => cases
        .Select(one => (one.Count, one.HasRest))
        .Distinct()
        .Select(Exp (arity) => Make.Primitive(arity.HasRest ? ">=" : "==", span, extraCount, new Constant(arity.Count - common, span)))
        .Aggregate((either, or) => new If(either, new Constant(true, span), or, "||", span));

    private static Lambda MakeLambda(string? name, ImmutableArray<Variable> variables, bool hasRest, Exp body, SourceSpan span) =>
        hasRest ? new Lambda(name, variables[..^1], variables[^1], body, span) : new Lambda(name, variables, null, body, span);

    private sealed record Case(Name? Name, List<TermRange> Parameters, bool HasRest, Compound Body)
    {
        public int Count => Parameters.Count - (HasRest ? 1 : 0);
    }
}
