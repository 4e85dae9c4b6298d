using static Moe.Emit.Tree.ValueKinds;

namespace Moe.Emit.Tree;

/// <summary>What the passes may assume of a primitive. The default assumes nothing that could change a result.</summary>
/// <param name="Gives">The kinds of its result, apart from those that come from its operands.</param>
/// <param name="Flow">
/// How values pass through it, as a guess. A letter for each operand, a colon, and a letter for the result:
/// <c>c</c> is a container, <c>i</c> one of its items, <c>a</c> an array of containers, <c>o</c> an option of an item,
/// <c>n</c> a number whose kind decides the result's, and <c>-</c> anything else.
/// </param>
/// <param name="IsRepeatable">See <see cref="Operation.IsRepeatable"/>. Only quick primitives say so.</param>
internal sealed record PrimitiveTraits(ValueKinds Gives, string Flow = ":-", bool IsRepeatable = false)
{
    private const ValueKinds Object = ValueKinds.Object;
    private const ValueKinds Array = ValueKinds.Array;

    /// <summary>The kinds of the items that it puts in its result, apart from those that come from its operands.</summary>
    public ValueKinds Holds { get; private init; }

    /// <summary>Whether it may call a Moe function.</summary>
    public bool CallsBack { get; private init; }

    public bool NeverReturns { get; private init; }

    /// <summary>Whether an object of .NET among its operands may have it run any code at all.</summary>
    public bool MayRunDotnet { get; private init; }

    public static PrimitiveTraits Of(string name) => Describe(name) with
    {
        MayRunDotnet = name is "==" or "!=" or "equal" or "#%index" or "#%field" or "#%has_field"
            or "#%cursor" or "#%has_item" or "#%item" or "#%next",
    };

    private static PrimitiveTraits Describe(string name) => name switch
    {
        "+" or "-" or "*" or "/" or "mod" or "min/2" or "max/2" => new(None, "nn:n", true),
        "#%negate" or "add1" or "sub1" or "abs" => new(None, "n:n", true),
        "expt" => new(None, "nn:n"),
        "min" or "max" or "list_get" or "force" => new(None, "c:i") { CallsBack = name == "force" },
        "==" or "!=" or "<" or "<=" or ">" or ">=" or "!" or "equal" or "#%has_item" or "#%has_field" => new(None, ":-", true),
        "sqrt" or "to_float" => new(Float, ":-", true),
        "floor" or "round" or "to_int" or "string_length" or "string_to_code" or "array_length" => new(Int, ":-", true),
        "length" or "map_count" or "current_milliseconds" => new(Int),

        "cons" => new(Object, "ic:c", true),
        "first" or "#%item" or "unbox" or "#%index" => new(None, "c:i", true),
        "rest" => new(Object, "c:c", true),
        "#%reverse_in_place" => new(Object, "c:c"),
        "reverse" or "array_to_list" or "map_keys" or "map_remove" or "#%list" or "#%map" or "#%mutable_map" =>
            new(Object, "c:c"),
        "append" or "#%concat" => new(Object, "a:c"),
        "append/2" or "#%concat/2" => new(Object, "cc:c"),
        "range" => new(Object, "i:c"),
        "box" => new(Object, "i:c", true),
        "set_box" => new(None, "ci:i"),
        "make_array" => new(Array, "-i:c"),
        "list_to_array" or "#%spread" => new(Array, "c:c"),
        "#%new_array" => new(Array),
        "#%outer_frame" => new(Array, ":-", true),
        "#%set_index" => new(None, "c-i:i"),
        "#%cursor" or "#%next" => new(Object | Cursor, "c:c", true),
        "map_get" => new(Object, "c:o"),
        "map_update" or "map_set" => new(Object, "cii:c"),
        "string_split" or "string_to_list" => new(Object) { Holds = Object },

        // Their parts go by name, which the letters cannot say.
        "pair" => new(Object, ":-", true),
        "fst" or "snd" or "#%field" or "#%defined" => new(None, ":-", true),
        "#%set_field" => new(None),
        "#%with" or "#%thunk" => new(Object),

        "string_get" => new(Object, ":-", true),
        "+&" or "string_append" or "string_append/2" or "substring" or "to_string" or "code_to_string" or "string_join" =>
            new(Object),
        "print" or "println" or "eprintln" or "#%show" or "map_delete" or "#%check" => new(Object),
        "error" or "#%wrong" => new(None) { NeverReturns = true },
        "#%catch" or "#%let_cc" => new(Unknown) { CallsBack = true },
        _ when name.StartsWith("is_", StringComparison.Ordinal) => new(None, ":-", true),
        _ => new(Unknown) { Holds = Unknown },
    };
}
