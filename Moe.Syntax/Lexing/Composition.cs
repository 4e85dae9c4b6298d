namespace Moe.Syntax;

/// <summary>
/// Brings a name into Unicode's composed form (NFC), so that <c>é</c> is one name however an editor saved it.
/// <see cref="string.Normalize()"/> cannot do it: it needs the system's ICU, and without that it changes nothing.
/// </summary>
internal static class Composition
{
    // A Korean syllable is computed from its leading consonant, its vowel and its final consonant.
    private const int FirstSyllable = 0xAC00;
    private const int Vowels = 21;
    private const int Finals = 28;

    private static readonly Dictionary<char, int> Classes = [];
    private static readonly Dictionary<char, string> Parts = [];
    private static readonly Dictionary<(char Letter, char Mark), char> Composites = [];

    static Composition()
    {
        foreach (string variant in CompositionData.Variants.Split(' '))
            Parts[variant[0]] = variant[1..];

        foreach ((char mark, int markClass, string pairs) in CompositionData.Marks)
        {
            Classes[mark] = markClass;
            foreach (string pair in pairs.Split(' '))
                (Composites[(pair[0], mark)], Parts[pair[1]]) = (pair[1], $"{pair[0]}{mark}");
        }
    }

    public static string Compose(ReadOnlySpan<char> name)
    {
        List<char> parts = new(name.Length);
        foreach (char character in name)
            Decompose(character, parts);

        List<char> composed = new(parts.Count);
        int letter = -1;
        foreach (char next in parts)
        {
            // A mark reaches its letter past marks of a lower class.
            bool reaches = letter >= 0 && (letter == composed.Count - 1 || ClassOf(composed[^1]) < ClassOf(next));
            if (reaches && Combine(composed[letter], next) is char combined)
            {
                composed[letter] = combined;
                continue;
            }

            letter = ClassOf(next) == 0 ? composed.Count : letter;
            composed.Add(next);
        }

        return new string([.. composed]);
    }

    /// <summary>Appends the parts of a character, keeping the marks on a letter in the order of their classes.</summary>
    private static void Decompose(char character, List<char> parts)
    {
        if (Parts.TryGetValue(character, out string? own))
        {
            foreach (char part in own)
                Decompose(part, parts);

            return;
        }

        // No text has more marks on one letter than this, and the bound keeps the sorting linear.
        const int mostMarks = 30;
        int place = parts.Count;
        int markClass = ClassOf(character);
        while (markClass > 0 && place > Math.Max(0, parts.Count - mostMarks) && ClassOf(parts[place - 1]) > markClass)
            place--;

        parts.Insert(place, character);
    }

    private static char? Combine(char first, char second) => (first, second) switch
    {
        ( >= '\u1100' and <= '\u1112', >= '\u1161' and <= '\u1175') =>
            (char)(FirstSyllable + ((((first - '\u1100') * Vowels) + (second - '\u1161')) * Finals)),
        ( >= '\uAC00' and <= '\uD7A3', > '\u11A7' and <= '\u11C2') when (first - FirstSyllable) % Finals == 0 =>
            (char)(first + (second - '\u11A7')),
        _ => Composites.TryGetValue((first, second), out char composite) ? composite : null,
    };

    private static int ClassOf(char character) => Classes.GetValueOrDefault(character);
}
