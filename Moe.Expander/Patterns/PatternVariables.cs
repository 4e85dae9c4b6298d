namespace Moe.Expander;

/// <summary>Lists the variables of patterns. None may be bound twice, and both sides of <c>||</c> must bind the same.</summary>
internal sealed class PatternVariables(Context context)
{
    private readonly HashSet<PatternVariable> seen = [];
    private readonly List<BindPattern> binders = [];

    public List<PatternVariable> InOrder => binders.ConvertAll(binder => binder.Variable);

    public static List<PatternVariable> Of(Pattern pattern, Context context) => Apart(pattern, ellipses: null, context).InOrder;

    public static ExpansionException BoundTwice(Name name, Context context) => context.Errors.At(
        name,
        ErrorCode.DuplicateName,
        $"bad syntax: {name.Text} is bound twice",
        "to compare two parts, name them differently and add a `when` test");

    public void Collect(Pattern pattern) => Collect(pattern, ellipses: 0);

    private static PatternVariables Apart(Pattern pattern, int? ellipses, Context context)
    {
        var variables = new PatternVariables(context);
        variables.Collect(pattern, ellipses);
        return variables;
    }

    /// <param name="ellipses">Those around the pattern, or null where only a part is being looked at again.</param>
    private void Collect(Pattern pattern, int? ellipses)
    {
        switch (pattern)
        {
            case BindPattern binder:
                Add(binder);
                break;
            case QuotedPattern quoted:
                foreach ((BindPattern binder, SyntaxVariable syntax) in quoted.Variables.Zip(quoted.Syntax.Variables))
                {
                    binder.Variable.Ellipses = (ellipses + syntax.Ellipses) ?? binder.Variable.Ellipses;
                    Add(binder);
                }

                break;
            case ListPattern list:
                CollectAll(list.Front.AsSpan(), ellipses);
                if (list.Middle is { } middle)
                    Collect(middle.Pattern, ellipses + (middle.IsRepeated ? 1 : 0));

                CollectAll(list.Back.AsSpan(), ellipses);
                break;
            case OrPattern either:
                CollectEither(either, ellipses);
                break;
            case NotPattern not:
                Apart(not.Negated, ellipses: null, context);
                break;
            default:
                CollectAll(PartsOf(pattern).AsSpan(), ellipses);
                break;
        }

        static ImmutableArray<Pattern> PartsOf(Pattern pattern) => pattern switch
        {
            ArrayPattern array => [array.Items],
            VariantPattern variant => variant.Fields,
            PairPattern pair => [pair.First, pair.Second],
            BoxPattern box => [box.Content],
            FieldsPattern fields => fields.Fields,
            AndPattern both => [both.Left, both.Right],
            ViewPattern view => [view.Result],
            PlacePattern place => [place.Function],
            _ => [],
        };
    }

    private void CollectAll(ReadOnlySpan<Pattern> patterns, int? ellipses)
    {
        foreach (Pattern pattern in patterns)
            Collect(pattern, ellipses);
    }

    private void CollectEither(OrPattern either, int? ellipses)
    {
        PatternVariables left = Apart(either.Left, ellipses, context);
        PatternVariables right = Apart(either.Right, ellipses, context);
        if ((left.NotIn(right) ?? right.NotIn(left)) is { } lone)
        {
            string problem = $"both sides of `||` must bind the same names, and only one binds {lone.Text}";
            throw context.Errors.At(lone, ErrorCode.UnevenAlternatives, $"invalid input: {problem}");
        }

        left.binders.ForEach(Add);
    }

    private Name? NotIn(PatternVariables other) => binders.Find(binder => !other.seen.Contains(binder.Variable))?.Name;

    private void Add(BindPattern binder)
    {
        if (!seen.Add(binder.Variable))
            throw BoundTwice(binder.Name, context);

        binders.Add(binder);
    }
}
