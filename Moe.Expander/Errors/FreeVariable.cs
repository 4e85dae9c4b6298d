namespace Moe.Expander;

/// <summary>The error for a name with no binding, with the likeliest reason as a note.</summary>
internal static class FreeVariable
{
    public static ExpansionException Error(Name name, Space space, Context context)
    {
        Note? reason = context.Errors.MayBeDefined(name.Text)
            ? null
            : OfNotation(name) ?? OfTime(name, space, context) ?? OfHygiene(name, space, context) ?? OfSpelling(name, space, context);
        ExpansionException failure = context.Errors.At(name, ErrorCode.FreeVariable, $"free variable: {name.Text}", reason is null ? [] : ImmutableArray.Create(reason));

        // These have a cause of their own, whatever else is wrong.
        failure.FreeName = OfNotation(name) is null ? name.Text : null;
        return failure;
    }

    private static Note? OfNotation(Name name) => name.Text switch
    {
        string text when text.AsSpan().ContainsAny("‘’“”„") => new Note("this is a curly quote; Moe's quotes are the straight ones, ' and \""),
        "%" or "$" => new Note($"`{name.Text}` starts an escape only inside quotes; the remainder of a division is `mod`"),
        [.. string before, '%' or '$'] =>
            new Note($"operator characters fuse, so put a space before the escape: `{before} {name.Text[^1]}`"),
        "_" => new Note("`_` stands only in a pattern, where it binds nothing"),
        _ => null,
    };

    private static Note? OfTime(Name name, Space space, Context context)
    {
        foreach (BindingEntry entry in context.Expansion.Bindings.Spelled(name.Text, space))
        {
            if (entry.Binding.Lifetime is not { } lifetime || !entry.Name.Scopes.IsSubsetOf(name.Scopes))
                continue;

            string why = (lifetime.Level, context.Level) switch
            {
                (0, _) => "exists only at run time, and this code runs at compile time; define it under `meta:` or import it",
                (_, 0) => "exists only at compile time, and this code runs at run time",
                _ => "is local to the compile-time code around this macro, which has not run yet",
            };
            return new Note($"this {name.Text} {why}", context.SpanOf(entry.Name));
        }

        return null;
    }

    private static Note? OfHygiene(Name name, Space space, Context context)
    {
        Origins origins = context.Expansion.Origins;
        foreach (BindingEntry entry in context.Expansion.Bindings.Spelled(name.Text, space).Reverse())
        {
            Name binder = entry.Name;
            if (!origins.IsUserCode(binder.Span) || entry.Binding.Lifetime?.IsVisibleIn(context) == false)
                continue;

            if (origins.Of(binder) is { } step && !name.Scopes.Contains(binder.Scopes.NewestMark))
            {
                return new Note(
                    $"the macro {step.Macro} binds {name.Text} here, but hygiene keeps it out of reach of code that the same step did "
                    + "not introduce; pass the name to the macro, or use replace_scopes",
                    binder.Span);
            }

            if (origins.Of(name) is { } introducer && binder.Scopes.Contains(context.Module.Scope))
            {
                return new Note(
                    $"{name.Text} is bound here, but by hygiene the template of {introducer.Macro} sees only what is bound where it "
                    + "is written",
                    binder.Span);
            }
        }

        return null;
    }

    private static Note? OfSpelling(Name name, Space space, Context context)
    {
        List<string> visible = [.. context.VisibleNames(name.Scopes, space)];
        foreach ((string prefix, Module module) in context.Module.Prefixes)
        {
            if (module.FindExport(name.Text, space) is not null)
                return new Note(name.Kind == NameKind.Operator ? $"{prefix} exports it, but operators come in only by `open:`" : $"did you mean {prefix}.{name.Text}?");
        }

        return name.Kind == NameKind.Identifier && Suggestions.Closest(name.Text, visible) is { } closest
            ? new Note($"did you mean {closest}?")
            : null;
    }
}
