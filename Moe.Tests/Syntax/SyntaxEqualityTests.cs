using Moe.Syntax;
using static Moe.Tests.Syntax.Notation;

namespace Moe.Tests.Syntax;

internal sealed class SyntaxEqualityTests
{
    [TestCase("f(x): 1", "f( x ):\n  0x1", true)]
    [TestCase("#nan #\"a\" 1/2", "#nan #\"a\" 2/4", true)]
    [TestCase("a b", "a; b", false)]
    [TestCase("(a)", "[a]", false)]
    [TestCase("(a b, c)", "(a, b c)", false)]
    [TestCase("a", "~a", false)]
    [TestCase("a", "\"a\"", false)]
    [TestCase("1", "1.0", false)]
    [TestCase("0.0", "-0.0", false)]
    public void Syntax_compares_by_shape_and_spelling(string a, string b, bool areEqual) =>
        SyntaxEquality.Equal(Read(a), Read(b)).ShouldBe(areEqual);

    [Test]
    public void A_term_is_the_group_and_the_sequence_of_just_it_whatever_their_scopes()
    {
        SyntaxNode[] forms = [ReadTerm("[a]"), Read("[a]").Groups[0].Apply(ScopeChange.Add(2)), Read("[a]")];
        forms.ShouldAllBe(form => SyntaxEquality.Equal(form, forms[0]) && SyntaxEquality.Equal(forms[1], form));
        forms.Select(SyntaxEquality.Hash).Distinct().ShouldHaveSingleItem();
    }

    [Test]
    public void The_hash_is_the_same_in_every_run() => SyntaxEquality.Hash(Read("f(1, \"s\"): 2.5")).ShouldBe(325248101);

    [Test]
    public void Deep_syntax_compares_on_a_small_stack()
    {
        OnSmallStack(() => SyntaxEquality.Equal(Deep("a"), Deep("a"))).ShouldBeTrue();
        OnSmallStack(() => SyntaxEquality.Equal(Deep("a"), Deep("b"))).ShouldBeFalse();
        OnSmallStack(() => SyntaxEquality.Hash(Deep("a"))).ShouldBe(SyntaxEquality.Hash(Deep("a")));

        static Term Deep(string leaf) => Grow(leaf, 100_000, inner => Wrap(CompoundKind.Parens, GroupOf(inner)));
    }

    [Test]
    public void Shared_parts_are_compared_once()
    {
        SyntaxEquality.Equal(Doubled("a").Apply(ScopeChange.Add(2)), Doubled("a")).ShouldBeTrue();
        SyntaxEquality.Equal(Doubled("a"), Doubled("b")).ShouldBeFalse();

        static Term Doubled(string leaf) => Grow(leaf, 100, inner => Wrap(CompoundKind.Parens, GroupOf(inner, inner)));
    }
}
