using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Text;

namespace Moe.Runtime;

/// <summary>The report of an error that nothing caught: its position and message, then the functions that were running.</summary>
internal static class CallTrace
{
    private const int InnermostShown = 10;
    private const int OutermostShown = 3;

    /// <summary>The report, without a final line end.</summary>
    /// <param name="error">The error. The interpreter notes the running functions in it.</param>
    /// <param name="program">The assembly of a compiled program, whose functions are found on the .NET stack.</param>
    public static string Describe(MoeException error, Assembly? program = null)
    {
        var text = new StringBuilder(error.Position.Length == 0 ? "" : error.Position + ": ");
        text.Append("error: ").Append(error.Message);

        List<(string Name, int Count)> runs = CountRuns(error.RunningFunctions ?? CompiledFunctions(error, program));
        int hidden = runs.Count - InnermostShown - OutermostShown;
        for (int i = 0; i < runs.Count; i++)
        {
            if (i == InnermostShown && hidden > 1)
            {
                int calls = runs.Skip(i).Take(hidden).Sum(run => run.Count);
                text.Append(CultureInfo.InvariantCulture, $"\n  ... {calls} more calls");
                i += hidden;
            }

            text.Append("\n  in ").Append(runs[i].Name);
            if (runs[i].Count > 1)
                text.Append(CultureInfo.InvariantCulture, $" ({runs[i].Count} calls)");
        }

        return text.ToString();
    }

    private static List<(string Name, int Count)> CountRuns(IEnumerable<string> names)
    {
        List<(string Name, int Count)> runs = [];

        // The prelude's private helpers mean nothing to the user.
        foreach (string name in names.Where(name => !name.StartsWith("#%", StringComparison.Ordinal)))
        {
            if (runs.Count > 0 && runs[^1].Name == name)
                runs[^1] = (name, runs[^1].Count + 1);
            else
                runs.Add((name, 1));
        }

        return runs;
    }

    private static IEnumerable<string> CompiledFunctions(MoeException error, Assembly? program)
    {
        Dictionary<MethodBase, string> names = [];
        string inner = "";
        foreach (StackFrame frame in program is null ? [] : new StackTrace(error, fNeedFileInfo: false).GetFrames())
        {
            if (frame.GetMethod() is not { } method || method.Module.Assembly != program)
                continue;

            if (!names.TryGetValue(method, out string? name))
                names.Add(method, name = MoeNameOf(method));

            // A call that went on in its function's general version has two frames.
            if (name.Length > 0 && (name != inner || IsGeneralVersion(method)))
                yield return name;

            inner = IsGeneralVersion(method) ? name : "";
        }
    }

    private static bool IsGeneralVersion(MethodBase method) => method.Name.Contains("$general", StringComparison.Ordinal);

    // A closure is a class named after its function. What follows a $ tells several methods for one name apart,
    // and a name that starts with one is the compiler's own.
    private static string MoeNameOf(MethodBase method) =>
        (method.IsVirtual ? method.DeclaringType!.Name : method.Name).Split('$')[0];
}
