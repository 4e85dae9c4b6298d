using System.Globalization;

namespace Moe.Emit.Metadata;

/// <summary>Tells namesakes apart: <c>loop</c>, <c>loop$2</c>.</summary>
internal sealed class UniqueNames
{
    // .NET refuses a type whose name has about a thousand bytes.
    private const int Longest = 200;

    private readonly Dictionary<string, int> counts = [];

    public string Claim(string wanted)
    {
        string name = wanted.Length > Longest ? wanted[..Longest] : wanted;
        if (counts.TryAdd(name, 1))
            return name;

        return Claim(wanted.Length > Longest - 16 ? $"{wanted[..(Longest - 16)]}${Next(name)}" : $"{name}${Next(name)}");
    }

    private string Next(string name) => (++counts[name]).ToString(CultureInfo.InvariantCulture);
}
