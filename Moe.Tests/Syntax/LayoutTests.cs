using Moe.Syntax;
using static Moe.Tests.Syntax.Notation;

namespace Moe.Tests.Syntax;

internal sealed class LayoutTests
{
    [TestCase("def f = fun (x): r.name[i] - -x")]
    [TestCase("if (a) && !b | #'yes | '%x + %(f(y))'")]
    [TestCase(
        """
        fun area(shape):
          def pi = 3
          match shape
          | circle(r): pi * r * r
          | rect(w, h):
              if w < 0 | 0 | w * h
        """)]
    [TestCase(
        """
        if a
        | if b
          | 1
          | 2
        | 3
        """)]
    [TestCase(
        """
        def sizes = [
          1000, 2000, 3000, 4000, 5000, 6000,
          7000
        ]
        draw(
          circle(radius + margin),
          rect(width, height)
        )
        """)]
    [TestCase(
        """
        def total = first_part + second_part
            + third_part + fourth_part
        """)]
    [TestCase(
        """
        (fun (x):
           println(x)
           x)(1)
        '«def a = 'b'
          a»'
        """)]
    public void Tidy_code_comes_out_as_it_went_in(string text) => SyntaxLayout.Print(Read(text), width: 40).ShouldBe(text);

    [Test]
    public void Decoration_takes_no_room_and_sees_the_scopes()
    {
        SyntaxNode syntax = Read("f(a): b; c").Apply(ScopeChange.Add(2));
        SyntaxLayout.Print(syntax, width: 6, (term, text) => term.Scopes.Contains(2) ? $"<{text}>" : text)
            .ShouldBe("<f><(><a><)><:>\n  <b>\n  <c>");
    }

    [TestCase("(let x = 1: ", ")", 5000)]
    [TestCase("a: b; ", "", 5000)]
    [TestCase("if a | b |« ", " »", 5000)]
    [TestCase("'«a; ", "»'", 5000)]
    [TestCase("f(x) + ", "", 50_000)]
    public void The_text_grows_in_step_with_the_syntax(string opener, string closer, int times)
    {
        string text = Repeat(opener, times) + "x" + Repeat(closer, times);
        GroupSequence syntax = Read(text);
        string printed = OnSmallStack(() => SyntaxLayout.Print(syntax));
        printed.Length.ShouldBeLessThan(2 * text.Length);
        SyntaxEquality.Equal(Read(printed), syntax).ShouldBeTrue();
    }
}
