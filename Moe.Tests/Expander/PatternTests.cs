using Moe.Expander.Printing;

namespace Moe.Tests.Expander;

public sealed class PatternTests
{
    [TestCase("[1, 2, 3, 4]", "[a, & mid, z]", "[a, mid, z]", "[1, [2, 3], 4]")]
    [TestCase("Array(1, 2, 3)", "Array(a, & more)", "more", "[2, 3]")]
    [TestCase("[[1], [], [2, 3]]", "[[x, ...], ...]", "x", "[[1], [], [2, 3]]")]
    [TestCase("[pair(1, 0), pair(0, 2)]", "[pair(x, 0) || pair(0, x), ... ~min 2]", "x", "[1, 2]")]
    [TestCase("some(3)", "{v: n}", "n", "3")]
    [TestCase("[1, 2]", "![x, x2, x3] && all", "all", "[1, 2]")]
    [TestCase("\"abc\"", "view(string_to_list, [c, & _])", "c", "\"a\"")]
    [TestCase("#'when", "#'when", "1", "1")]
    [TestCase("['a + b', 'c + d']", "['%l + %r', ...]", "'[%r, ...]'", "'[b, d]'")]
    [TestCase("Array(1, 2)", "Array(setter(s), ...)", "map(fun (set): set(0), s)", "[0, 0]")]
    [TestCase("box(1)", "box(getter(g) && setter(s))", "s(g() + 1); g()", "2")]
    public void A_pattern_binds_its_parts(string value, string pattern, string body, string printed) =>
        $"match {value}\n| {pattern}: {body}".ShouldPrint(printed);

    [TestCase("1.0", "1")]
    [TestCase("[1]", "[_, _, ...  ~min 1]")]
    [TestCase("5", "[x, ...]")]
    [TestCase("5", "{}")]
    [TestCase("[1]", "Array(_)")]
    [TestCase("1", "satisfies(fun (v): 1)")]
    public void A_pattern_that_does_not_fit_is_passed_over(string value, string pattern) =>
        $"match {value} | {pattern}: 1 | ~else: 0".ShouldPrint("0");

    [Test]
    public void User_code_runs_in_order_for_each_clause_that_is_tried() => """
        fun say(tag, answer): fun (_): print(tag); answer
        match [1, 2]
        | [satisfies(say("a", #true)), satisfies(say("b", #false))]: 0
        | [satisfies(say("a", #true)), view(say("c", 5), n)] when say("d", #false)(n): 0
        | _: println("e")
        """.ShouldPrint("abacde");

    [Test]
    public void A_later_clause_sees_what_a_guard_has_changed() => """
        def b = box(1)
        match b
        | box(1) when set_box(b, 2) == 0: "first"
        | box(1): "stale"
        | box(n): n
        """.ShouldPrint("2");

    [Test]
    public void Next_leaves_the_body_from_any_depth() => """
        match 1
        | n => next: map(fun (x): next(), [n])
        | n when n == 1 => again: (try: again(); ~catch: "caught")
        | _: "last"
        """.ShouldPrint("\"last\"");

    [Test]
    public void A_definition_may_use_a_variant_from_further_down() =>
        "def p(a, b) = p(1, 2)\ntype P | p(x, y)\na + b".ShouldPrint("3");

    [Test]
    public void A_variant_from_further_down_shadows_in_a_definitions_pattern() =>
        "def some(a) = some(1)\ntype P | some(x)\na".ShouldPrint("1");

    [Test]
    public void Clauses_share_their_tests_and_no_body_is_copied()
    {
        string expanded = new TestProgram("""
            type T | t(a, b)
            fun f(v):
              match v
              | t(1, [x]) || t([x], 1): "either"
              | t(1, 2): "one"
              | t(1, 3): "two"
              | ~else: "rest"
            """).Compile().Expand(CorePrinter.Print).Value!;
        int Count(string text) => expanded.Split(text).Length - 1;
        (Count("\"either\""), Count("\"rest\""), Count("is_a t")).ShouldBe((1, 1, 3), expanded);
    }

    [TestCase("match 1 | x :: Int: x", "type annotation")]
    [TestCase("match 1 | [a, ..., b, ...]: a", "at most one")]
    [TestCase("match 1 | [...]: 1", "before `...`")]
    [TestCase("match 1 | pair(a): a", "pair(first, second)")]
    [TestCase("match 1 | [getter(g)]: g", "getter or setter")]
    [TestCase("match 1 | add1(x): x", "neither a variant nor a pattern macro")]
    [TestCase("type T | circle(r)\nmatch 1 | circel(x): x", "did you mean circle?")]
    [TestCase("match 1 | a + b: a", "no operator of patterns")]
    [TestCase("match 1 | ~else: 1 | 2: 3", "after `~else`")]
    [TestCase("match 1 | [x, satisfies(x)]: 1", "free variable: x")]
    [TestCase("match 1 | !x: x", "free variable: x")]
    [TestCase("match 1 | '%a %a': 1", "bad syntax")]
    [TestCase("match 1 | n => n: 1", "bad syntax")]
    [TestCase("def [a, a] = [1, 2]", "bad syntax")]
    public void A_wrong_pattern_is_one_error(string source, string phrase) => source.ShouldBeRefused(phrase);
}
