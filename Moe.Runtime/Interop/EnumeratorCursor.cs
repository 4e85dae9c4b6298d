using System.Collections;
using Moe.Runtime.CompilerServices;

namespace Moe.Runtime.Interop;

/// <summary>
/// The cursor of <c>for</c> on a .NET sequence. It fetches an item only when the loop asks whether there is one.
/// </summary>
internal sealed class EnumeratorCursor(IEnumerable sequence, string site)
{
    private IEnumerator? enumerator;
    private Value? item;
    private bool isFinished;

    /// <summary>The item, or null after the last.</summary>
    public Value? Item => item ??= isFinished ? default(Value?) : Dotnet.Guard(Fetch, "for", site);

    public void Advance() => item = default;

    private Value? Fetch()
    {
        enumerator ??= sequence.GetEnumerator();
        if (enumerator.MoveNext())
            return DotnetObject.ToMoe(enumerator.Current);

        isFinished = true;
        (enumerator as IDisposable)?.Dispose();
        return default(Value?);
    }
}
