using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Moe.Compiler;

namespace Moe.Tests;

/// <summary>Loads what the compiler emits, to look at it or to call it.</summary>
internal static class EmittedCode
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    public static EmitResult Emit(this TestProgram program)
    {
        EmitResult result = program.Compile().Emit();
        result.Diagnostics.ShouldBeEmpty();
        return result;
    }

    public static Assembly Load(this TestProgram program) =>
        new AssemblyLoadContext("Moe test").LoadFromStream(new MemoryStream([.. program.Emit().Image]));

    public static IEnumerable<MethodBase> Methods(this Assembly assembly) =>
        assembly.GetTypes().SelectMany(type => type.GetMembers(Declared).OfType<MethodBase>());

    /// <summary>Has the JIT compile every method, also those that no run would reach. It refuses IL that is not valid.</summary>
    public static void ShouldPassTheJit(this TestProgram program) => program.Load().ShouldPassTheJit();

    public static void ShouldPassTheJit(this Assembly assembly)
    {
        foreach (MethodBase method in assembly.Methods())
            Should.NotThrow(() => RuntimeHelpers.PrepareMethod(method.MethodHandle), $"{method.DeclaringType}.{method.Name}");
    }
}
