using Moe.Runtime.CompilerServices;
using static Moe.Runtime.Primitives.Primitive;

namespace Moe.Runtime.Primitives;

/// <summary>
/// Every primitive, by its name in Moe. Only the compiler reads this: compiled code calls the methods directly.
/// </summary>
internal static class PrimitiveTable
{
    private static readonly Primitive[] Rows =
    [
        // Operators
        Of("+", Arithmetic.Add),
        Of("-", Arithmetic.Subtract),
        Of("*", Arithmetic.Multiply),
        Of("/", Arithmetic.Divide),
        Of("mod", Arithmetic.Mod),
        Of("#%negate", Arithmetic.Negate),
        Of("+&", Strings.AppendAsText),
        Of("==", Comparison.Same),
        Of("!=", Comparison.Differ),
        Of("<", Comparison.Less),
        Of("<=", Comparison.LessOrEqual),
        Of(">", Comparison.Greater),
        Of(">=", Comparison.GreaterOrEqual),
        Of("!", Comparison.Not),
        Total("equal", Comparison.Equal),

        // Kinds of value
        Total("is_int", Kinds.IsInt),
        Total("is_float", Kinds.IsFloat),
        Total("is_number", Kinds.IsNumber),
        Total("is_boolean", Kinds.IsBoolean),
        Total("is_void", Kinds.IsVoid),
        Total("is_string", Kinds.IsString),
        Total("is_symbol", Kinds.IsSymbol),
        Total("is_list", Kinds.IsList),
        Total("is_cons", Kinds.IsCons),
        Total("is_empty", Kinds.IsEmpty),
        Total("is_pair", Kinds.IsPair),
        Total("is_box", Kinds.IsBox),
        Total("is_array", Kinds.IsArray),
        Total("is_record", Kinds.IsRecord),
        Total("is_map", Kinds.IsMap),
        Total("is_function", Kinds.IsFunction),
        Total("is_thunk", Kinds.IsThunk),
        Total("is_syntax", Kinds.IsSyntax),

        // Numbers
        Of("add1", Numbers.Add1),
        Of("sub1", Numbers.Sub1),
        Of("abs", Numbers.Abs),
        Variadic("min", Numbers.Min, least: 1),
        Variadic("max", Numbers.Max, least: 1),
        Of("is_even", Numbers.IsEven),
        Of("is_odd", Numbers.IsOdd),
        Of("sqrt", Numbers.Sqrt),
        Of("expt", Numbers.Expt),
        Of("floor", Numbers.Floor),
        Of("round", Numbers.Round),
        Of("to_float", Numbers.ToFloat),
        Of("to_int", Numbers.ToInt),

        // Strings
        Variadic("string_append", Strings.Append),
        Of("string_length", Strings.Length),
        Of("string_get", Strings.Get),
        Of("substring", Strings.Substring),
        Of("string_split", Strings.Split),
        Of("string_join", Strings.Join),
        Of("string_contains", Strings.Contains),
        Of("string_trim", Strings.Trim),
        Of("string_upcase", Strings.Upcase),
        Of("string_downcase", Strings.Downcase),
        Of("string_to_list", Strings.ToList),
        Of("string_to_code", Strings.ToCode),
        Of("code_to_string", Strings.FromCode),
        Of("string_to_symbol", Strings.ToSymbol),
        Of("string_to_number", Strings.ToNumber),
        Of("to_string", Strings.ToText),
        Of("#%repr", Strings.Repr),

        // Lists
        Of("cons", Lists.Cons),
        Of("first", Lists.First),
        Of("rest", Lists.Rest),
        Of("length", Lists.Length),
        Of("list_get", Lists.Get),
        Variadic("append", Lists.Append),
        Of("reverse", Lists.Reverse),
        Of("#%reverse_in_place", Lists.ReverseInPlace),
        Of("member", Lists.Member),
        Of("range", Lists.Range),
        TotalVariadic("#%list", Lists.Make),
        Variadic("#%concat", Lists.Splice),

        // Pairs and boxes
        Total("pair", Pairs.Make),
        Of("fst", Pairs.First),
        Of("snd", Pairs.Second),
        Total("box", Boxes.Make),
        Of("unbox", Boxes.Get),
        Of("set_box", Boxes.Set),

        // Arrays
        TotalVariadic("Array", Arrays.Make),
        Of("make_array", Arrays.Filled),
        Of("array_length", Arrays.Length),
        Of("array_to_list", Arrays.ToList),
        Of("list_to_array", Arrays.FromList),
        Of("#%index", Arrays.Get),
        Of("#%set_index", Arrays.Set),

        // Records
        Of("#%field", Records.Get),
        Total("#%has_field", Records.Has),
        Total("#%has_fields", Records.HasFields),
        Of("#%set_field", Records.Set),
        Variadic("#%with", Records.With, least: 1),

        // Maps
        Of("map_get", Maps.Get),
        Of("map_keys", Maps.Keys),
        Of("map_count", Maps.Count),
        Of("map_update", Maps.Update),
        Of("map_remove", Maps.Remove),
        Of("map_set", Maps.Set),
        Of("map_delete", Maps.Delete),
        Variadic("#%map", Maps.MakePersistent),
        Variadic("#%mutable_map", Maps.MakeMutable),

        // Control
        Of("error", Control.Error),
        Of("force", Control.Force),
        Of("#%thunk", Control.Delay),
        Of("#%wrong", Control.Wrong),
        Of("#%check", Control.Check),
        Of("#%cursor", Cursors.Start),
        Total("#%has_item", Cursors.HasItem),
        Of("#%item", Cursors.Item),
        Of("#%next", Cursors.Next),

        // The world
        Of("print", World.Print),
        Of("println", World.PrintLine),
        Of("eprintln", World.PrintErrorLine),
        Of("read_line", World.ReadLine),
        Of("read_file", World.ReadFile),
        Of("write_file", World.WriteFile),
        Of("command_line", World.CommandLine),
        Of("exit", World.Exit),
        Of("current_milliseconds", World.CurrentMilliseconds),
        Of("#%show", World.Show),

        // .NET
        Of("#%dotnet", Dotnet.GetStatic),
        Of("#%dotnet_set", Dotnet.SetStatic),
        Of("#%dotnet_is", Dotnet.IsInstance),

        // Syntax atoms
        Of("syntax_is_integer", SyntaxAtoms.IsInteger),
        Of("syntax_is_boolean", SyntaxAtoms.IsBoolean),
        Of("syntax_is_string", SyntaxAtoms.IsString),
        Of("syntax_is_symbol", SyntaxAtoms.IsSymbol),
        Of("syntax_is_operator", SyntaxAtoms.IsOperator),
        Of("syntax_is_keyword", SyntaxAtoms.IsKeyword),
        Of("syntax_to_integer", SyntaxAtoms.ToInteger),
        Of("syntax_to_boolean", SyntaxAtoms.ToBoolean),
        Of("syntax_to_string", SyntaxAtoms.ToText),
        Of("syntax_to_symbol", SyntaxAtoms.ToSymbol),
        Of("syntax_operator_to_symbol", SyntaxAtoms.OperatorToSymbol),
        Of("syntax_operator_to_string", SyntaxAtoms.OperatorToText),
        Of("syntax_keyword_to_string", SyntaxAtoms.KeywordToText),
        Of("integer_to_syntax", SyntaxAtoms.FromInteger),
        Of("boolean_to_syntax", SyntaxAtoms.FromBoolean),
        Of("string_to_syntax", SyntaxAtoms.FromText),
        Of("symbol_to_syntax", SyntaxAtoms.FromSymbol),
        Of("symbol_to_operator_syntax", SyntaxAtoms.OperatorFromSymbol),
        Of("string_to_operator_syntax", SyntaxAtoms.OperatorFromText),
        Of("string_to_keyword_syntax", SyntaxAtoms.KeywordFromText),

        // Syntax sequences
        Of("syntax_is_list", SyntaxSequences.IsList),
        Of("syntax_to_list", SyntaxSequences.OpenList),
        Of("list_to_syntax", SyntaxSequences.MakeList),
        Of("syntax_is_parens", SyntaxSequences.IsParens),
        Of("syntax_parens_to_list", SyntaxSequences.OpenParens),
        Of("list_to_parens_syntax", SyntaxSequences.MakeParens),
        Of("syntax_is_braces", SyntaxSequences.IsBraces),
        Of("syntax_braces_to_list", SyntaxSequences.OpenBraces),
        Of("list_to_braces_syntax", SyntaxSequences.MakeBraces),
        Of("syntax_is_brackets", SyntaxSequences.IsBrackets),
        Of("syntax_brackets_to_list", SyntaxSequences.OpenBrackets),
        Of("list_to_brackets_syntax", SyntaxSequences.MakeBrackets),
        Of("syntax_is_quotes", SyntaxSequences.IsQuotes),
        Of("syntax_quotes_to_list", SyntaxSequences.OpenQuotes),
        Of("list_to_quotes_syntax", SyntaxSequences.MakeQuotes),
        Of("syntax_is_block", SyntaxSequences.IsBlock),
        Of("syntax_block_to_list", SyntaxSequences.OpenBlock),
        Of("list_to_block_syntax", SyntaxSequences.MakeBlock),
        Of("syntax_is_alts", SyntaxSequences.IsAlts),
        Of("syntax_alts_to_list", SyntaxSequences.OpenAlts),
        Of("list_to_alts_syntax", SyntaxSequences.MakeAlts),
        Of("syntax_group_to_list", SyntaxSequences.OpenGroup),
        Of("list_to_group_syntax", SyntaxSequences.MakeGroup),
        Of("syntax_groups_to_list", SyntaxSequences.OpenGroups),
        Of("list_to_groups_syntax", SyntaxSequences.MakeGroups),

        // Syntax tools
        Total("syntax_generate_temporary", SyntaxAtoms.NewTemporary),
        Of("replace_scopes", SyntaxTools.ReplaceScopes),
        Variadic("syntax_error", SyntaxTools.Error, least: 1),
        Of("syntax_same_binding", SyntaxTools.HaveSameBinding),
        Of("string_read_syntax", SyntaxTools.Read),
        Of("#%match_syntax", Quotations.Match),
        Variadic("#%fill", Quotations.Fill, least: 1),
    ];

    private static readonly Dictionary<string, Primitive> ByName = IndexByName();

    public static IReadOnlyList<Primitive> All => Rows;

    public static Primitive? Find(string name) => ByName.TryGetValue(name, out Primitive? primitive) ? primitive : null;

    private static Dictionary<string, Primitive> IndexByName()
    {
        var byName = new Dictionary<string, Primitive>(Rows.Length);
        foreach (Primitive primitive in Rows)
            byName.Add(primitive.Name, primitive);

        return byName;
    }
}
