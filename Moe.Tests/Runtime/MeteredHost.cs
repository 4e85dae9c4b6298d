using Moe.Runtime;

namespace Moe.Tests.Runtime;

/// <summary>A host that counts work, and stops it at a budget.</summary>
internal sealed class MeteredHost(long budget = long.MaxValue) : ProgramHost(TextReader.Null, TextWriter.Null, TextWriter.Null)
{
    public long Used { get; private set; }

    public static long Measure(Action work)
    {
        var host = new MeteredHost();
        using (host.Enter())
            work();

        return host.Used;
    }

    public override void Charge(long units)
    {
        if ((Used += units) > budget)
            throw new OperationCanceledException();
    }
}
