namespace Moe.Tests.Runtime;

/// <summary>A right and a wrong use of one name of the library.</summary>
/// <param name="Right">An expression. The variable <c>file</c> is a path that it may write to.</param>
/// <param name="Prints">What that prints at the top level.</param>
/// <param name="Wrong">A call of the name that fails.</param>
/// <param name="Problem">What the message of that failure holds.</param>
internal sealed record LibraryCase(string Right, string Prints, string Wrong, string Problem)
{
    public static readonly LibraryCase[] All =
    [
        // Kinds of value
        new("equal([1, \"a\"], [1, \"a\"])", "#true", "equal(1)", "wrong arity"),
        new("is_int(1) && !is_int(1.0)", "#true", "is_int()", "wrong arity"),
        new("is_float(1.0) && !is_float(1)", "#true", "is_float()", "wrong arity"),
        new("is_number(1.5) && !is_number(\"1\")", "#true", "is_number()", "wrong arity"),
        new("is_boolean(#false) && !is_boolean(0)", "#true", "is_boolean()", "wrong arity"),
        new("is_void(#void) && !is_void([])", "#true", "is_void()", "wrong arity"),
        new("is_string(\"\") && !is_string(#'a)", "#true", "is_string()", "wrong arity"),
        new("is_symbol(#'a) && !is_symbol(\"a\")", "#true", "is_symbol()", "wrong arity"),
        new("is_list([]) && !is_list(Array())", "#true", "is_list()", "wrong arity"),
        new("is_cons([1]) && !is_cons([]) && !is_cons(1)", "#true", "is_cons()", "wrong arity"),
        new("is_empty([]) && !is_empty([1]) && !is_empty(\"\")", "#true", "is_empty()", "wrong arity"),
        new("is_pair(pair(1, 2)) && !is_pair([1, 2])", "#true", "is_pair()", "wrong arity"),
        new("is_box(box(1)) && !is_box(1)", "#true", "is_box()", "wrong arity"),
        new("is_array(Array()) && !is_array([])", "#true", "is_array()", "wrong arity"),
        new("is_record({}) && !is_record(none())", "#true", "is_record()", "wrong arity"),
        new("is_map(Map{}) && is_map(MutableMap{}) && !is_map({})", "#true", "is_map()", "wrong arity"),
        new("is_function(map) && is_function(some) && !is_function(delay: 1)", "#true", "is_function()", "wrong arity"),
        new("is_thunk(delay: 1) && !is_thunk(fun (): 1)", "#true", "is_thunk()", "wrong arity"),
        new("is_syntax('a') && !is_syntax(#'a)", "#true", "is_syntax()", "wrong arity"),

        // Numbers
        new("add1(1.5)", "2.5", "add1(\"1\")", "not a number: \"1\""),
        new("sub1(0)", "-1", "sub1([])", "not a number: []"),
        new("abs(-3)", "3", "abs(#true)", "not a number: #true"),
        new("min(3, 1, 2.0)", "1.0", "min(\"a\")", "not a number: \"a\""),
        new("max(1, 2)", "2", "max(1, \"a\")", "not a number: \"a\""),
        new("is_even(-2)", "#true", "is_even(2.5)", "not an integer: 2.5"),
        new("is_odd(-2)", "#false", "is_odd(\"1\")", "not a number"),
        new("sqrt(16)", "4.0", "sqrt(\"4\")", "not a number"),
        new("[expt(2, 64), expt(2, -1)]", "[18446744073709551616, 0.5]", "expt(2, \"a\")", "not a number: \"a\""),
        new("floor(-1.5)", "-2", "floor(#nan)", "not a number"),
        new("[round(2.5), round(3.5)]", "[2, 4]", "round(\"a\")", "not a number"),
        new("to_float(3)", "3.0", "to_float(\"3\")", "not a number"),
        new("to_int(-1.9)", "-1", "to_int(\"3\")", "not a number"),

        // Strings
        new("string_append(\"a\", \"b\", \"c\")", "\"abc\"", "string_append(\"a\", 1)", "not a string: 1"),
        new("string_length(\"é😀\")", "3", "string_length(#'a)", "not a string: #'a"),
        new("string_get(\"abc\", 2)", "\"c\"", "string_get(\"abc\", 3)", "index out of range: 3"),
        new("substring(\"hello\", 1, 5)", "\"ello\"", "substring(\"hello\", 3, 2)", "index out of range"),
        new("string_split(\"a, , b\", \", \")", "[\"a\", \"\", \"b\"]", "string_split(\"a\", 1)", "not a string: 1"),
        new("string_join([\"a\", \"b\"], \"-\")", "\"a-b\"", "string_join([\"a\", 1], \"-\")", "not a string: 1"),
        new("string_contains(\"abc\", \"bc\")", "#true", "string_contains([], \"a\")", "not a string: []"),
        new("string_trim(\" a b\\n\")", "\"a b\"", "string_trim(1)", "not a string"),
        new("string_upcase(\"éi\")", "\"ÉI\"", "string_upcase(1)", "not a string"),
        new("string_downcase(\"ÉI\")", "\"éi\"", "string_downcase(1)", "not a string"),
        new("string_to_list(\"ab\")", "[\"a\", \"b\"]", "string_to_list([])", "not a string"),
        new("string_to_code(\"😀\")", "128512", "string_to_code(\"ab\")", "not a string of one character"),
        new("code_to_string(97)", "\"a\"", "code_to_string(-1)", "not a character code: -1"),
        new("string_to_symbol(\"a\")", "#'a", "string_to_symbol(#'a)", "not a string"),
        new("map(string_to_number, [\"-12\", \"1.5\", \"x\"])", "[some(-12), some(1.5), none()]",
            "string_to_number(1)", "not a string"),
        new("to_string([\"a\"])", "\"[\\\"a\\\"]\"", "to_string()", "wrong arity"),

        // Lists
        new("cons(1, [2])", "[1, 2]", "cons(1, 2)", "not a list: 2"),
        new("first([1, 2])", "1", "first([])", "list is empty"),
        new("rest([1, 2])", "[2]", "rest(1)", "not a list: 1"),
        new("length([1, 2])", "2", "length(\"ab\")", "not a list"),
        new("list_get([1, 2], 1)", "2", "list_get([1, 2], -1)", "index out of range: -1"),
        new("append([1], [], [2])", "[1, 2]", "append([1], 2)", "not a list: 2"),
        new("reverse([1, 2])", "[2, 1]", "reverse(Array())", "not a list"),
        new("[member([1], [[1]]), member(1, [1.0])]", "[#true, #false]", "member([1], 1)", "not a list: 1"),
        new("map(add1, [1, 2])", "[2, 3]", "map([1], add1)", "not a function: [1]"),
        new("map2(pair, [1], [2])", "[pair(1, 2)]", "map2(pair, [1], [])", "the lists have different lengths"),
        new("filter(is_odd, [1, 2, 3])", "[1, 3]", "filter(add1, [1])", "not a boolean: 2"),
        new("foldl(cons, [], [1, 2])", "[2, 1]", "foldl(cons, [], 1)", "not a list: 1"),
        new("foldr(cons, [], [1, 2])", "[1, 2]", "foldr(cons, [], 1)", "not a list: 1"),
        new("sort([12, 1, 11, 2], fun (a, b): a / 10 < b / 10)", "[1, 2, 12, 11]", "sort([1, 2], pair)", "not a boolean"),
        new("[range(-1, 2), range(2, 1)]", "[[-1, 0, 1], []]", "range(0, \"a\")", "not a number: \"a\""),

        // Pairs, boxes, arrays and options
        new("pair(1, 2)", "pair(1, 2)", "pair(1)", "wrong arity"),
        new("fst(pair(1, 2))", "1", "fst([1, 2])", "not a pair"),
        new("snd(pair(1, 2))", "2", "snd([1, 2])", "not a pair"),
        new("box(1)", "box(1)", "box()", "wrong arity"),
        new("unbox(box(1))", "1", "unbox(1)", "not a box: 1"),
        new("let b = box(1): [set_box(b, 2), b]", "[2, box(2)]", "set_box(1, 2)", "not a box: 1"),
        new("Array(1, 2)", "Array(1, 2)", "Array(& 1)", "not a list: 1") { Blames = "&" },
        new("make_array(2, \"a\")", "Array(\"a\", \"a\")", "make_array(-1, 0)", "the length is negative: -1"),
        new("array_length(Array(1))", "1", "array_length([1])", "not an array"),
        new("array_to_list(Array(1, 2))", "[1, 2]", "array_to_list([1])", "not an array"),
        new("list_to_array([1, 2])", "Array(1, 2)", "list_to_array(Array())", "not a list"),
        new("some(1).v", "1", "some()", "wrong arity"),
        new("none()", "none()", "none(1)", "wrong arity"),

        // Maps
        new("[map_get(Map{[1]: 2}, [1]), map_get(Map{}, 1)]", "[some(2), none()]", "map_get({}, 1)", "not a map"),
        new("map_keys(Map{\"b\": 1, \"a\": 2})", "[\"b\", \"a\"]", "map_keys([])", "not a map"),
        new("map_count(MutableMap{1: 1, 1: 2})", "1", "map_count([])", "not a map"),
        new("let m = Map{1: 1}: [map_update(m, 1, 2), m]", "[Map{1: 2}, Map{1: 1}]",
            "map_update(MutableMap{}, 1, 2)", "not a map"),
        new("map_remove(Map{1: 1, 2: 2}, 1)", "Map{2: 2}", "map_remove([], 1)", "not a map"),
        new("let m = MutableMap{}: [map_set(m, 1, 2), m]", "[#void, MutableMap{1: 2}]", "map_set(Map{}, 1, 2)", "not a map"),
        new("let m = MutableMap{1: 2}: [map_delete(m, 1), m]", "[#void, MutableMap{}]", "map_delete(Map{}, 1)", "not a map"),

        // Control and the world
        new("force(delay: 1)", "1", "force(1)", "not a thunk: 1"),
        new("try: error(#'who, \"text\"); ~catch m: m", "\"who: text\"", "error(\"who\", \"text\")", "not a symbol"),
        new("[print(\"a\")]", "a[#void]", "print()", "wrong arity"),
        new("println(#'a)", "a", "println(1, 2)", "wrong arity"),
        new("[eprintln(\"a\")]", "[#void]", "eprintln()", "wrong arity"),
        new("[read_line(), read_line()]", "[some(\"typed\"), none()]", "read_line(1)", "wrong arity"),
        new("block: write_file(file, \"é\\n\"); read_file(file)", "\"é\\n\"", "read_file(file +& \".missing\")", "no such file"),
        new("[write_file(file, \"ab\"), write_file(file, \"c\"), read_file(file)]", "[#void, #void, \"c\"]",
            "write_file(file, 1)", "not a string"),
        new("rest(command_line())", "[\"second\"]", "command_line(1)", "wrong arity"),
        new("block: println(\"before\"); exit(0); \"after\"", "before", "exit(256)", "not a number from 0 to 255"),
        new("current_milliseconds() > 1600000000000", "#true", "current_milliseconds(1)", "wrong arity"),

        // Syntax atoms
        new("syntax_is_integer('1') && !syntax_is_integer('1.5')", "#true", "syntax_is_integer(1)", "not a syntax object"),
        new("syntax_is_boolean('#false') && !syntax_is_boolean('a')", "#true", "syntax_is_boolean(1)", "not a syntax object"),
        new("syntax_is_string('\"a\"') && !syntax_is_string('a')", "#true", "syntax_is_string(1)", "not a syntax object"),
        new("syntax_is_symbol('a') && !syntax_is_symbol('a b')", "#true", "syntax_is_symbol(1)", "not a syntax object"),
        new("syntax_is_operator('+') && !syntax_is_operator('a')", "#true", "syntax_is_operator(1)", "not a syntax object"),
        new("syntax_is_keyword('~a') && !syntax_is_keyword('a')", "#true", "syntax_is_keyword(1)", "not a syntax object"),
        new("syntax_to_integer('-1')", "-1", "syntax_to_integer('a')", "not a number"),
        new("syntax_to_boolean('#true')", "#true", "syntax_to_boolean('1')", "not a boolean"),
        new("syntax_to_string('\"a\"')", "\"a\"", "syntax_to_string('a')", "not a string"),
        new("syntax_to_symbol('a')", "#'a", "syntax_to_symbol('+')", "not a symbol"),
        new("syntax_operator_to_symbol('+')", "#'+", "syntax_operator_to_symbol('a')", "not an operator"),
        new("syntax_operator_to_string('+')", "\"+\"", "syntax_operator_to_string('a')", "not an operator"),
        new("syntax_keyword_to_string('~a')", "\"a\"", "syntax_keyword_to_string('a')", "not a keyword"),
        new("integer_to_syntax(1)", "'1'", "integer_to_syntax(\"1\")", "not a number"),
        new("boolean_to_syntax(#true)", "'#true'", "boolean_to_syntax(1)", "not a boolean"),
        new("string_to_syntax(\"a\")", "'\"a\"'", "string_to_syntax(#'a)", "not a string"),
        new("symbol_to_syntax(#'a)", "'a'", "symbol_to_syntax(\"a\")", "not a symbol"),
        new("symbol_to_operator_syntax(string_to_symbol(\"+\"))", "'+'",
            "symbol_to_operator_syntax(#'a)", "not the spelling of an operator"),
        new("string_to_operator_syntax(\"<>\")", "'<>'", "string_to_operator_syntax(1)", "not a string"),
        new("string_to_keyword_syntax(\"a\")", "'~a'", "string_to_keyword_syntax(\"~a\")", "not the spelling of a keyword"),

        // Syntax sequences
        new("syntax_is_list('[1]') && !syntax_is_list('(1)')", "#true", "syntax_is_list(1)", "not a syntax object"),
        new("syntax_to_list('[1, a b]')", "['1', 'a b']", "syntax_to_list('(1)')", "not a list"),
        new("list_to_syntax(['1', 'a b'])", "'[1, a b]'", "list_to_syntax([1])", "not a syntax object"),
        new("syntax_is_parens('(1)') && !syntax_is_parens('[1]')", "#true", "syntax_is_parens(1)", "not a syntax object"),
        new("syntax_parens_to_list('(1, 2)')", "['1', '2']", "syntax_parens_to_list('[1]')", "not in parentheses"),
        new("list_to_parens_syntax(['1', '2'])", "'(1, 2)'", "list_to_parens_syntax('1')", "not a list"),
        new("syntax_is_braces('{1}') && !syntax_is_braces('[1]')", "#true", "syntax_is_braces(1)", "not a syntax object"),
        new("syntax_braces_to_list('{1, 2}')", "['1', '2']", "syntax_braces_to_list('[1]')", "not in braces"),
        new("list_to_braces_syntax(['1'])", "'{1}'", "list_to_braces_syntax('1')", "not a list"),
        new("syntax_is_brackets('{1}') && !syntax_is_brackets('[1]')", "#true", "syntax_is_brackets(1)", "not a syntax object"),
        new("syntax_brackets_to_list('{1, 2}')", "['1', '2']", "syntax_brackets_to_list('[1]')", "not in braces"),
        new("list_to_brackets_syntax(['1'])", "'{1}'", "list_to_brackets_syntax('1')", "not a list"),
        new("syntax_is_quotes('«'1'»') && !syntax_is_quotes('1')", "#true", "syntax_is_quotes(1)", "not a syntax object"),
        new("syntax_quotes_to_list('«'1; 2'»')", "['1', '2']", "syntax_quotes_to_list('1')", "not in quotes"),
        new("list_to_quotes_syntax(['1', '2']) == '«'1; 2'»'", "#true", "list_to_quotes_syntax('1')", "not a list"),
        new("syntax_is_block(': 1') && !syntax_is_block('a: 1')", "#true", "syntax_is_block(1)", "not a syntax object"),
        new("syntax_block_to_list(': 1; 2')", "['1', '2']", "syntax_block_to_list('1')", "not a block"),
        new("list_to_block_syntax(['1', '2']) == ': 1; 2'", "#true", "list_to_block_syntax('1')", "not a list"),
        new("syntax_is_alts('| 1 | 2') && !syntax_is_alts(': 1')", "#true", "syntax_is_alts(1)", "not a syntax object"),
        new("syntax_alts_to_list('| 1 | 2') == [': 1', ': 2']", "#true", "syntax_alts_to_list('1')", "not alternatives"),
        new("list_to_alts_syntax([': 1', ': 2']) == '| 1 | 2'", "#true", "list_to_alts_syntax(['1'])", "not a block"),
        new("syntax_group_to_list('a + 1')", "['a', '+', '1']", "syntax_group_to_list('a; b')", "not one group"),
        new("list_to_group_syntax(['a', '+', '1'])", "'a + 1'", "list_to_group_syntax([1])", "not a syntax object"),
        new("syntax_groups_to_list('a b; c')", "['a b', 'c']", "syntax_groups_to_list(1)", "not a syntax object"),
        new("list_to_groups_syntax(['a b', 'c'])", "'a b; c'", "list_to_groups_syntax('a')", "not a list"),

        // Syntax tools
        new("syntax_generate_temporary() == syntax_generate_temporary()", "#false",
            "syntax_generate_temporary(1)", "wrong arity"),
        new("replace_scopes('a b', 'c')", "'a b'", "replace_scopes('a', 1)", "not a syntax object"),
        new("try: syntax_error('a', \"bad\"); ~catch m: m", "\"bad\"", "syntax_error(1, \"bad\")", "not a syntax object"),
        new("syntax_same_binding('a', 'a') && !syntax_same_binding('a', 'b')", "#true",
            "syntax_same_binding('1', 'a')", "not an identifier"),
        new("string_read_syntax(\"1 + 2\")", "'1 + 2'", "string_read_syntax(\"(\")", "at line 1, column 1"),
    ];

    public string Name => Wrong[..Wrong.IndexOf('(', StringComparison.Ordinal)];

    /// <summary>Who the message starts with, if not the name itself.</summary>
    public string? Blames { get; init; }

    public override string ToString() => Name;
}
