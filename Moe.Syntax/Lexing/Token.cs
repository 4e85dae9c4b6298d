namespace Moe.Syntax;

internal enum TokenKind : byte
{
    End,

    /// <summary>An identifier, a keyword or a literal.</summary>
    Atom,
    Operator,

    /// <summary>One of <c>( [ {</c>, or a <c>'</c> that opens.</summary>
    Opener,

    /// <summary>One of <c>) ] } »</c>, or a <c>'</c> that closes.</summary>
    Closer,

    /// <summary><c>«</c>, after which lines and columns do not count.</summary>
    Guillemet,
    Colon,
    Bar,
    Comma,
    Semicolon,

    /// <summary><c>#//</c></summary>
    GroupComment,
}

/// <summary>Where a token stands among the lines of its file.</summary>
/// <param name="Number">Its line, from 1.</param>
/// <param name="Previous">The line of the token before it, or its own if a <c>\</c> joins the two.</param>
/// <param name="Joins">How many times <c>\</c> has continued the line so far.</param>
internal readonly record struct LinePlace(int Number, int Previous, int Joins)
{
    public bool IsFirst => Number > Previous;

    /// <summary>The line on which the continued line began.</summary>
    public int Origin => Number - Joins;
}
