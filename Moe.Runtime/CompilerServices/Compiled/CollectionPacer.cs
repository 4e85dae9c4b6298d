using System.Diagnostics;

namespace Moe.Runtime.CompilerServices;

/// <summary>
/// Makes collections rarer while they take most of a program's time, as they do under a deep stack: each one scans all of it.
/// A program has no setting for the size of the nursery, but the collector makes it several times what last survived. So this
/// gives it something to survive.
/// </summary>
internal sealed class CollectionPacer
{
    // Small enough to be made in the nursery.
    private const int BlockBytes = 64 * 1024;
    private const int FewestBlocks = 16;
    private const int MostBlocks = 160;
    private const int LongPauseMilliseconds = 20;

    private static bool isStarted;
    private static long lastTime;
    private static TimeSpan lastPauses;
    private static byte[][]? ballast;

    // Nothing holds a pacer, so this runs after each collection.
    ~CollectionPacer()
    {
        (TimeSpan pause, TimeSpan elapsed) = (GC.GetTotalPauseDuration() - lastPauses, Stopwatch.GetElapsedTime(lastTime));
        (lastPauses, lastTime) = (lastPauses + pause, Stopwatch.GetTimestamp());
        bool isCostly = pause.TotalMilliseconds > LongPauseMilliseconds && pause * 2 > elapsed;
        int blocks = ballast?.Length ?? 0;
        try
        {
            _ = new CollectionPacer();
            ballast = new byte[isCostly ? Math.Min(MostBlocks, (2 * blocks) + FewestBlocks) : blocks * 3 / 4][];
            for (int i = 0; i < ballast.Length; i++)
                ballast[i] = GC.AllocateUninitializedArray<byte>(BlockBytes);
        }
        catch (OutOfMemoryException)
        {
            ballast = null;
        }
    }

    public static void Start()
    {
        if (!isStarted)
            _ = new CollectionPacer();

        isStarted = true;
    }
}
