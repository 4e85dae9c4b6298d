namespace Moe.Tests.Emit;

/// <summary>Fast code at the edges of what it counts on. The interpreter says what each result should be.</summary>
public sealed class SideExitTests
{
    private const string Ints = "0, 1, -1, 2, -2, 7, -7, 8, 2147483647, -2147483648, 2147483648, 3037000499, 3037000500, "
        + "-3037000500, 4611686018427387904, -4611686018427387904, 9007199254740993, 9223372036854775807, "
        + "-9223372036854775807, -9223372036854775808";

    private const string Floats =
        "0.0, -0.0, 1.0, -1.5, 2.5, 9007199254740992.0, 9223372036854775807.0, -1e300, #inf, #neginf, #nan";

    private const string Numbers = "0, -1, 7, 9007199254740993, 9223372036854775807, 0.0, -1.5, 9007199254740992.0, #nan";
    private const string Names = "#'a, #'b, \"a\", \"b\", string_append(\"a\", \"\"), [], [1], #void";

    private static readonly string[] Binary =
    [
        "a + b", "a - b", "a * b", "a / b", "a mod b", "a < b", "a <= b", "a > b", "a >= b", "a == b", "a != b", "equal(a, b)",
        "min(a, b)", "max(a, b)",
    ];

    private static readonly string[] Unary =
    [
        "- a", "abs(a)", "add1(a)", "sub1(a)", "is_even(a)", "is_odd(a)", "sqrt(a)", "to_float(a)", "to_int(a)", "floor(a)",
        "round(a)", "!a", "a + 1", "a - 1", "a + -9223372036854775808", "a - -9223372036854775808", "1 - a", "a * 1", "3 * a",
        "a * -3", "a * 0", "a / 2", "a / -1", "a / 0", "a mod 1", "a mod 8", "a mod 7", "a mod -7", "a mod 0", "a < 1",
        "a == 9007199254740993", "a + 0.5", "equal(a, 0)", "equal(a, #false)", "a == #'a",
    ];

    [TestCase(Ints, Ints, TestName = "Ints")]
    [TestCase(Floats, Floats, TestName = "Floats")]
    [TestCase(Ints, Floats, TestName = "Ints with Floats")]
    [TestCase(Floats, Numbers, TestName = "Floats with any number")]
    [TestCase(Numbers, Numbers, TestName = "Any numbers")]
    [TestCase(Names, Names, TestName = "Symbols and strings")]
    [TestCase(Names, Numbers, TestName = "Symbols and strings with numbers")]
    [TestCase("1, \"s\", #true, #false, 9223372036854775807 + 1", "2, 0", TestName = "What is no small Int")]
    public void Operations_in_a_loop_give_what_the_interpreter_gives(string left, string right)
    {
        string[] loops =
            [.. Binary.Select(operation => Loop(operation, right)), .. Unary.Select(operation => Loop(operation, "0"))];
        var program = new TestProgram(string.Join('\n', loops)) { ChecksExpansion = false };
        program.RunBoth().ShouldSucceed().Count('\n').ShouldBeGreaterThan(200);

        string Loop(string operation, string seconds) =>
            $"for a in [{left}]:\n  for b in [{seconds}]: println(try: {operation}; ~catch message: message)";
    }

    [Test]
    public void A_loop_goes_on_after_an_overflow_and_repeats_no_effect() => """
        fun f(n):
          def calls = box(0)
          def product = 1
          def mean = 0.0
          for i in range(1, n):
            set_box(calls, unbox(calls) + 1)
            mean := mean + 0.5
            product := product * i
          [unbox(calls), mean, product]
        f(26)
        """.ShouldPrint("[25, 12.5, 15511210043330985984000000]");

    [Test]
    public void A_result_that_does_not_fit_is_not_computed_again() => """
        fun power(n):
          print(".")
          if n == 0 | 4611686018427387904 | 2 * power(n - 1)
        power(3)
        """.ShouldPrint("....36893488147419103232");

    [Test]
    public void An_argument_that_does_not_fit_reaches_the_general_version() =>
        "fun digits(n): if n == 0 | 0 | 1 + digits(n / 10)\n[digits(5), digits(expt(10, 30))]".ShouldPrint("[1, 31]");

    [Test]
    public void A_range_may_cross_the_edge_of_64_bits() =>
        "for i in range(9223372036854775806, 9223372036854775807 + 2): print(i mod 10)\nprintln(\"\")".ShouldPrint("678");

    [Test]
    public void A_field_is_found_in_every_layout() => """
        type T | t(y, x)
        def all = [{x: 1}, {y: 0, x: 2.5}, t(0, 3), {x: 4} with (x = "s"), {y: 0}]
        for r in all: println(try: [r.x, r.x := #true, r.x]; ~catch message: message)
        for r in all: println(try: r.x; ~catch: "none")
        """.ShouldPrint("""
        [1, #true, #true]
        [2.5, #true, #true]
        .x :=: not a record: t(0, 3)
        ["s", #true, #true]
        .x: no such field: {y: 0}
        #true
        #true
        3
        #true
        none
        """);

    [TestCase("a[i]", "index out of range")]
    [TestCase("a[-1 - i] := 0", "index out of range")]
    [TestCase("a[0][i]", "not an array")]
    [TestCase("first(rest([i]))", "list is empty")]
    [TestCase("cons(i, i)", "not a list")]
    [TestCase("fst(a)", "not a pair")]
    [TestCase("a[0](i)", "not a function")]
    [TestCase("if i | 1 | 2", "not a boolean")]
    public void An_error_in_a_loop_is_worded_and_placed_as_anywhere(string body, string phrase) =>
        $"def a = Array(1, 2)\nfor i in range(0, 3):\n  {body}".ShouldRaise(phrase);
}
