namespace Moe.Syntax;

/// <summary>
/// Scopes to add to a piece of syntax, and then scopes to flip. A change waits on a parent and reaches the children only when
/// they are looked at, so applying one takes constant time. Changes merge as they meet, and two flips cancel.
/// </summary>
internal sealed class ScopeChange(ScopeSet added, ScopeSet flipped)
{
    private readonly ScopeSet added = added;
    private readonly ScopeSet flipped = flipped;

    // Neighbours nearly always have the same history. Remembering the last answer makes them share the next set too.
    private ScopeSet? lastScopes;
    private ScopeSet? lastChangedScopes;
    private ScopeChange? lastEarlier;
    private ScopeChange? lastMerged;

    // A macro's flip is soon undone on all that it only carries along. These say what to go back to.
    private ScopeChange? flippedBy;
    private ScopeChange? beforeFlip;

    public static ScopeChange Add(int scope) => new(ScopeSet.Of(scope), ScopeSet.Empty);

    public static ScopeChange Flip(int scope) => new(ScopeSet.Empty, ScopeSet.Of(scope));

    public ScopeSet ApplyTo(ScopeSet scopes)
    {
        if (scopes != lastScopes)
            (lastScopes, lastChangedScopes) = (scopes, scopes.Union(added).Flip(flipped));

        return lastChangedScopes!;
    }

    /// <summary>The one change that does <paramref name="earlier"/> and then this, or null if they cancel.</summary>
    public ScopeChange? After(ScopeChange? earlier)
    {
        if (earlier is null)
            return this;
        if (earlier.flippedBy == this)
            return earlier.beforeFlip;

        if (earlier != lastEarlier)
        {
            ScopeSet allAdded = earlier.added.Union(added);
            ScopeSet allFlipped = earlier.flipped.Except(added).Flip(flipped);
            lastMerged = allAdded.Count + allFlipped.Count == 0 ? null : new ScopeChange(allAdded, allFlipped);
            lastEarlier = earlier;
            if (added.Count == 0 && lastMerged is not null)
                (lastMerged.flippedBy, lastMerged.beforeFlip) = (this, earlier);
        }

        return lastMerged;
    }
}
