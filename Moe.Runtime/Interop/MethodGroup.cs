using System.Reflection;
using Moe.Runtime.CompilerServices;

namespace Moe.Runtime.Interop;

/// <summary>The overloads of one name. It chooses among them by the arguments' values, and remembers its choices.</summary>
internal sealed class MethodGroup(string who, IEnumerable<MethodBase> methods)
{
    private const int MaxChoices = 16;
    private const int MostShown = 8;

    // Of two that fit equally well, the earlier wins: the plainer call, then the member of the more derived type.
    private readonly Overload[] overloads =
    [
        .. methods.SelectMany(Overload.Of)
            .OrderBy(overload => overload.GathersRest)
            .ThenBy(overload => overload.GathersRest ? -overload.ParameterCount : overload.ParameterCount)
            .ThenByDescending(overload => DepthOf(overload.Method.DeclaringType))
            .ThenBy(overload => overload.Method.MetadataToken),
    ];

    private Choice[] choices = [];

    public string Who { get; } = who;

    public bool IsEmpty => overloads.Length == 0;

    public bool Accepts(int count) => Array.Exists(overloads, overload => overload.Accepts(count));

    /// <summary>The method that every call with this many arguments goes to, if there is one that takes just those.</summary>
    public MethodBase? OnlyCandidate(int count) =>
        Array.FindAll(overloads, overload => overload.Accepts(count)) is [{ GathersRest: false } only]
        && only.ParameterCount == count
            ? only.Method
            : null;

    public Value Invoke(object? receiver, ReadOnlySpan<Value> arguments, string site)
    {
        Dotnet.Enter(Who, site);
        try
        {
            return Choose(arguments, site).Invoke(receiver, arguments, Who, site);
        }
        catch (Exception exception) when (Dotnet.IsForeign(exception))
        {
            throw Dotnet.Failure(exception, Who, site);
        }
    }

    private static int DepthOf(Type? type) => type is null ? 0 : 1 + DepthOf(type.BaseType);

    private Overload Choose(ReadOnlySpan<Value> arguments, string site)
    {
        foreach (Choice choice in choices)
        {
            if (choice.Covers(arguments))
                return choice.Overload;
        }

        (Overload? best, long bestRank) = (null, int.MaxValue);
        foreach (Overload overload in overloads)
        {
            if (overload.Accepts(arguments.Length) && overload.Rank(arguments) is var rank && rank < bestRank)
                (best, bestRank) = (overload, rank);
        }

        if (best is null)
            throw NoneFits(arguments.ToArray(), site);

        if (choices.Length < MaxChoices && Choice.For(arguments, best) is { } made)
            choices = [.. choices, made];

        return best;
    }

    private MoeException NoneFits(Value[] arguments, string site)
    {
        Overload[] candidates = Array.FindAll(overloads, overload => overload.Accepts(arguments.Length));
        if (candidates.Length == 0)
            return Errors.Raise(Who, $"wrong arity: got {arguments.Length}, but it takes {List(overloads)}", site);

        // If the overloads that come closest all stumble over one argument for one reason, that says the most.
        (int At, string Problem)[][] misfits = Array.ConvertAll(candidates, overload => Misfits(overload, arguments));
        int fewest = misfits.Min(each => each.Length);
        (int At, string Problem)[] firsts = [.. misfits.Where(each => each.Length == fewest).Select(each => each[0]).Distinct()];
        if (firsts is [var (at, problem)])
            return Errors.Wrong(Who, problem, arguments[at], site);

        string given = string.Join(", ", arguments.Take(MostShown).Select(ValuePrinter.Brief));
        return Errors.Raise(Who, $"no overload takes ({given}); it takes {List(candidates)}", site);
    }

    private static (int At, string Problem)[] Misfits(Overload overload, Value[] arguments) =>
    [
        .. from at in Enumerable.Range(0, arguments.Length)
           where overload.ConverterAt(at).Rank(arguments[at]) >= Fit.None
           select (at, overload.ConverterAt(at).Problem(arguments[at])),
    ];

    private static string List(Overload[] overloads)
    {
        string[] all = [.. overloads.Select(overload => overload.ToString()).Distinct()];
        return string.Join(" or ", all.Take(MostShown)) + (all.Length > MostShown ? " or more" : "");
    }

    /// <summary>
    /// The overload for all arguments of the same shapes. A shape holds all that the rank of a value depends on.
    /// </summary>
    private sealed class Choice((object? Kind, int Size)[] shapes, Overload overload)
    {
        public Overload Overload { get; } = overload;

        public static Choice? For(ReadOnlySpan<Value> arguments, Overload overload)
        {
            (object? Kind, int Size)[] shapes = Array.ConvertAll(arguments.ToArray(), ShapeOf);
            return Array.TrueForAll(shapes, shape => shape.Kind is not null) ? new Choice(shapes, overload) : null;
        }

        public bool Covers(ReadOnlySpan<Value> arguments)
        {
            if (arguments.Length != shapes.Length)
                return false;

            for (int i = 0; i < shapes.Length; i++)
            {
                (object? kind, int size) = ShapeOf(arguments[i]);
                if (kind != shapes[i].Kind || size != shapes[i].Size)
                    return false;
            }

            return true;
        }

        // A list, a function or a huge Int has no shape: it is ranked at each call.
        private static (object? Kind, int Size) ShapeOf(Value value) => value.Reference switch
        {
            null => (typeof(long), SizeOf(value.Bits)),
            Tag tag => (tag, 0),
            string text => (typeof(string), text.Length == 1 ? 1 : 0),
            DotnetObject wrapper => (wrapper.Target.GetType(), 0),
            _ => (null, 0),
        };

        // Changes wherever the range of an integer type ends.
        private static int SizeOf(long n) => n switch
        {
            < int.MinValue => -4,
            < short.MinValue => -3,
            < sbyte.MinValue => -2,
            < 0 => -1,
            <= sbyte.MaxValue => 0,
            <= byte.MaxValue => 1,
            <= short.MaxValue => 2,
            <= ushort.MaxValue => 3,
            <= int.MaxValue => 4,
            <= uint.MaxValue => 5,
            _ => 6,
        };
    }
}
