using Moe.Syntax;

namespace Moe.Runtime.Quoting;

/// <summary>Collects the furthest point that a failed match reached, for the error that no rule matches.</summary>
internal sealed class Mismatch
{
    /// <summary>How many parts of the input had matched by then.</summary>
    public int Progress { get; private set; } = -1;

    /// <summary>The term or group that did not match or, if <see cref="IsAtEnd"/>, the one after which the input ended.</summary>
    public SyntaxNode? Place { get; private set; }

    public bool IsAtEnd { get; private set; }

    /// <summary>What would have done. Null stands for the end of the group or the brackets.</summary>
    public List<PatternPart?> Expected { get; } = [];

    public void Record(int progress, SyntaxNode? place, bool isAtEnd, PatternPart? expected)
    {
        if (progress < Progress)
            return;

        // A greedy escape gives its terms back one by one, so of equal tries the last is nearest to the mistake.
        if (progress > Progress || isAtEnd != IsAtEnd || place?.Span.Start != Place?.Span.Start)
            Expected.Clear();

        (Progress, Place, IsAtEnd) = (progress, place, isAtEnd);
        Expected.Add(expected);
    }
}
