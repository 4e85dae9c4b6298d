namespace Moe.Tests.Expander;

public sealed class MacroTests
{
    [TestCase("macro 'two': '1 + 1'\ntwo * two", "4")]
    [TestCase("macro 'later(%e)': 'fun (): %e'\nlater(1)()", "1")]
    [TestCase("macro '?? %e': '10 * %e'\n?? 1 + 2", "12")]
    [TestCase("macro 'not %e':\n  ~weaker_than: ==\n  '! %e'\nnot 1 == 2 && #false", "#false")]
    [TestCase("macro '%a %('%') %b': '%a mod %b'\n7 % 4", "3")]
    [TestCase("macro | '%a ! %b': '[%a, %b]' | '%a !': '%a * 2'\n[1 ! 2, 3 ! + 1]", "[[1, 2], 7]")]
    [TestCase("macro '%(v :: Identifier) ++': '%v := %v + 1'\ndef n = 1\n[n ++]", "[2]")]
    [TestCase("macro '%c ? %a ! %b':\n  ~weaker_than: ||\n  'if %c | %a | %b'\n1 < 2 || #false ? 1 + 1 ! 3", "2")]
    [TestCase("macro '%e where %x = %v':\n  ~weaker_than: ||\n  'let %x = %v: %e'\nn * n where n = 1 + 2", "9")]
    [TestCase("macro '%a :: %b':\n  ~associativity: ~right\n  'cons(%a, %b)'\n(1 :: 2 :: [])", "[1, 2]")]
    [TestCase("def_macro second: fun (s): list_get(syntax_group_to_list(s), 2)\n1 + second 2 3 + 4", "8")]
    [TestCase("let_macro define = (fun (s): 'def x = 5'):\n  define\n  x", "5")]
    [TestCase("macro 'three': integer_to_syntax(foldl(fun (a, b): a + b, 0, [1, 2]))\nthree", "3")]
    [TestCase("macro 'one': '1'\nmacro 'two': integer_to_syntax(one + one)\ntwo", "2")]
    [TestCase("meta: type T | t(v)\nmeta: fun get(t(v)): v\nmacro 'm': get(t('4'))\nm", "4")]
    [TestCase("fun f():\n  meta: def k = '5'\n  macro 'm': k\n  m\nf()", "5")]
    [TestCase("macro 'm':\n  macro 'inner': '«'6'»'\n  inner\nm", "6")]
    [TestCase("pattern_macro 'zero': '0'\nmatch 0 | zero: 1", "1")]
    [TestCase("pattern_macro 'two(%p)': '[%p, _]'\nfun f(two): two\nf(1)", "1")]
    [TestCase("pattern_macro | 'l()': '[]' | 'l(%a, %b, ...)': 'cons(%a, l(%b, ...))'\nlet l(x, y) = [1, 2]: y", "2")]
    public void A_macro_rewrites_its_use(string source, string printed) => source.ShouldPrint(printed);

    [Test]
    public void Levels_in_one_gap_are_ordered() => """
        macro '%a low %b':
          ~stronger_than: +
          '[#'low, %a, %b]'
        macro '%a high %b':
          ~weaker_than: *
          '[#'high, %a, %b]'
        macro '%a twin %b':
          ~stronger_than: +
          '[#'twin, %a, %b]'
        macro '%a between %b':
          ~stronger_than: low
          '[#'between, %a, %b]'
        1 low 2 high 3 * 4 twin 5
        1 low 2 between 3 high 4
        """.ShouldPrint("[#'twin, [#'low, 1, [#'high, 2, 12]], 5]\n[#'low, 1, [#'between, 2, [#'high, 3, 4]]]");

    [Test]
    public void An_operand_is_not_expanded_unless_the_result_uses_it() => """
        macro 'boom': syntax_error("expanded")
        macro '%a or_else %b': a
        1 or_else boom
        """.ShouldPrint("1");

    [Test]
    public void Compile_time_output_goes_to_standard_error() =>
        new TestProgram(
            "macro 'm':\n  println(\"now\")\n  '1'\nm").Run(Engine.Compiled).ShouldBe(new RunResult("1\n", "now\n", 0));

    [TestCase("macro '%a <> %b':\n  ~associativity: ~none\n  a\n1 <> 2 <> 3", "needs parentheses")]
    [TestCase("macro '%a - %b': a\n- (1)", "no rule matches")]
    [TestCase("macro '- %a': a\n2 - 1", "no rule matches")]
    [TestCase("macro | 'a': '1' | 'b': '2'\na", "same name")]
    [TestCase("macro '%a %b': a", "macro's name")]
    [TestCase("macro 'm(%a, %a)': a\nm(1, 2)", "bad syntax")]
    [TestCase("macro '%a ** %b':\n  ~stronger_than: nope\n  a", "free variable: nope")]
    [TestCase("macro '%a ** %b':\n  ~same_as: first\n  a", "infix operator")]
    [TestCase("macro\n| 'm 1': '1'\n| 'm %a':\n    ~same_as: +\n    a", "first prefix rule")]
    [TestCase("macro 'none': ''\n1 + none", "gave nothing")]
    [TestCase("macro 'd': 'def x = 1'\nblock: d", "must end in an expression")]
    [TestCase("def_macro m: 5\nm", "def_macro bound a non-function")]
    [TestCase("when #true: 1\ndef when = 2", "after this body has used it as a macro")]
    [TestCase("macro 'm': '1'\ndef m = 2", "duplicate definition")]
    [TestCase("macro 'm': later()\nmeta: fun later(): '1'\nm", "free variable: later")]
    [TestCase("type T | t()\nmacro 'm': t()", "only at run time")]
    [TestCase("macro 'm':\n  def local = '1'\n  macro 'n': local\n  n", "local to the compile-time code")]
    [TestCase("meta: def x = first([])\nmacro 'm': x\nm", "list is empty")]
    [TestCase("meta: check: 1 ~is 2", "a check failed")]
    [TestCase("macro 'm': letrec f = (fun (): 1 + f()): f()\nm", "expansion limit: recursion too deep")]
    [TestCase("macro 'm': exit(0)\nm", "not available at compile time")]
    [TestCase("macro 'm': current_milliseconds()\nm", "not available at compile time")]
    [TestCase("macro 'm': syntax_error(\"no\")\n1 + m", "main.moe(2,5): error MOE0405: no")]
    public void A_wrong_macro_or_use_is_one_error(string source, string phrase) => source.ShouldBeRefused(phrase);
}
