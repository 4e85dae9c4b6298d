namespace Moe.Expander;

/// <summary>
/// The prefix of an imported module. The enforester looks through <c>prefix.name</c> to the name's own binding.
/// </summary>
internal sealed class ModuleBinding(Module module) : ExpressionBinding
{
    public override object Identity => module;

    public Binding Member(Name name, Space space, Context context)
    {
        if (module.FindExport(name.Text, space) is { } binding)
            return binding;
        if (module.Unit.IsBroken && context.Errors.MayBeDefined(name.Text))
            throw ExpansionException.AlreadyReported();
        if (space == Space.Pattern && module.FindExport(name.Text, Space.Expression) is not null)
            throw context.Invalid(name, $"expected a pattern, and {name.Text} is neither a variant nor a pattern macro");

        string message = $"{name.Text} is not exported by {module.File.StoredPath}";
        string? closest = Suggestions.Closest(name.Text, module.Exports.Select(export => export.Name));
        string? hint = module.Defines(name.Text)
            ? "the module defines it, but its `export` leaves it out"
            : closest is null ? null : $"did you mean {closest}?";
        throw context.Errors.At(name, ErrorCode.NotExported, message, hint is null ? [] : [hint]);
    }

    public override Reach ReachAsPrefix(TermRange terms, Precedence? bound, Space space, Context context) =>
        space == Space.Pattern
        ? new Reach(1)
        : throw Misused(terms[0], context);

    public override Exp Expand(Phrase use, Context context) => throw Misused(use.Head, context);

    private static ExpansionException Misused(Term prefix, Context context) =>
        context.Invalid(
            prefix, $"expected `.name` after the module {prefix.Quoted()}", "a module's operators come in only by `open:`");
}

/// <summary>A name that two opened modules give. Only using it is an error.</summary>
internal sealed class AmbiguousBinding(SourceSpan first, SourceSpan second) : Binding
{
    public override Precedence InfixPrecedence => Precedence.Postfix;

    public override Reach ReachAsPrefix(TermRange terms, Precedence? bound, Space space, Context context) =>
        space == Space.Pattern && PatternForm.ReachOfCall(terms) is { Length: 1 } variable
            ? variable
            : throw Error(terms[0], context);

    public override Reach ReachAsInfix(Phrase left, TermRange terms, Context context) => throw Error(terms[0], context);

    private ExpansionException Error(Term name, Context context) => context.Errors.At(
        name,
        ErrorCode.AmbiguousImport,
        $"{name.Quoted()} is ambiguous: two opened modules give it",
        [new Note("this is one", first), new Note("this is the other; import either with a prefix", second)]);
}
