using Moe.Compiler;
using Moe.Emit;
using Moe.Expander.Core;
using Moe.Syntax;

namespace Moe.Cli.Running;

/// <summary>
/// Most of the time that a small program takes to emit goes into loading and just-in-time compiling the framework's metadata
/// writer. So another core emits an empty program while this one parses the command line, reads and expands.
/// </summary>
internal static class EmitterWarmup
{
    public static void StartIfNeeded(string[] arguments)
    {
        bool emits = arguments is ["run" or "build" or "test" or "il", ..] && Array.IndexOf(arguments, "--interpret") < 0;
        if (emits && Environment.ProcessorCount > 1)
            new Thread(EmitNothing) { IsBackground = true }.Start();
    }

    // The outcome is dropped: if the emitter is at fault, the real compilation will say so.
    private static void EmitNothing()
    {
        var file = new SourceFile("empty.moe", "");
        var options = new EmitOptions("empty", IsLibrary: false);
        PhaseGuard.Run<EmittedAssembly>(file, () => AssemblyEmitter.Emit(new CoreProgram(file, [], []), options));
    }
}
