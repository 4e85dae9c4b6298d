using System.Reflection;
using Moe.Compiler;
using Moe.Emit.Generation;
using Moe.Runtime;

namespace Moe.Tests.Emit;

public sealed class LibraryTests
{
    private static readonly CompilationOptions Library = new() { IsLibrary = true };

    [Test]
    public void Functions_are_methods_and_values_are_properties()
    {
        Type face = Face("export: total_area unit circle bump\ntype S | circle(r)\ndef unit = 1\nfun bump(): unit := unit + 1\n"
            + "fun total_area(scale, & shapes): scale * length(shapes)\nfun hidden(): 0");
        face.Assembly.GetExportedTypes().Select(type => type.FullName).ShouldBe(["Main"]);
        face.GetMethods().Where(method => method.IsStatic).Select(method => method.Name)
            .ShouldBe(["TotalArea", "get_Unit", "Circle", "Bump"]);
        face.GetMethod("TotalArea")!.GetParameters()
            .Select(parameter => (parameter.Name, parameter.IsDefined(typeof(ParamArrayAttribute))))
            .ShouldBe([("scale", false), ("shapes", true)]);

        Method<Func<Value, Value[], Value>>(face, "TotalArea")(1.5, [1, 2]).ShouldBe(3.0);
        Method<Func<Value, Value>>(face, "Circle")("r").ToString().ShouldBe("circle(\"r\")");
        Method<Func<Value>>(face, "Bump")();
        face.GetProperty("Unit")!.GetValue(null).ShouldBe((Value)2);
    }

    [Test]
    public void A_caller_may_pass_what_the_library_itself_never_does()
    {
        var sum = Method<Func<Value, Value>>(Face("fun sum(n): if n < 1 | 0 | n + sum(n - 1)\ndef three = sum(2)"), "Sum");
        sum(2.5).ShouldBe(4.0);
        Should.Throw<MoeException>(() => sum("x")).Position.ShouldBe("main.moe(1,18)");
    }

    [Test]
    public void An_error_at_the_top_level_is_raised_by_every_use()
    {
        var get = Method<Func<Value>>(Face("fun get(): 1\nfirst([])"), "Get");
        Should.Throw<MoeException>(() => get()).Message.ShouldBe("first: list is empty");
        Should.Throw<MoeException>(() => get()).Message.ShouldBe("first: list is empty");
    }

    [Test]
    public void Small_threads_may_call_at_once_and_recurse_without_end()
    {
        var depth = Method<Func<Value, Value>>(Face("fun depth(n): if n == 0 | 0 | 1 + first([depth])(n - 1)"), "Depth");
        List<string>[] seen = [.. Enumerable.Range(0, 4).Select(_ => new List<string>())];
        List<Thread> threads = [.. seen.Select(results => new Thread(() => Record(results), maxStackSize: 512 * 1024))];
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        seen.Select(results => string.Join(", ", results)).ShouldAllBe(results => results == "recursion too deep, 500");

        void Record(List<string> results)
        {
            results.Add(Should.Throw<MoeException>(() => depth(-1)).Message);
            results.Add(depth(500).ToString());
        }
    }

    [Test]
    public void Two_exports_cannot_have_one_name() =>
        Compilation.Create("def a_b = 1\ndef aB = 2").WithOptions(Library).Emit().Diagnostics.ShouldHaveSingleItem()
            .Message.ShouldBe("the exports a_b and aB would both be named AB in the library");

    [TestCase("total_area", "TotalArea")]
    [TestCase("my-shapes.v2", "MyShapesV2")]
    [TestCase("2d", "_2d")]
    [TestCase("élan", "Élan")]
    public void Names_are_in_PascalCase(string name, string expected) => LibraryWriter.PascalCase(name).ShouldBe(expected);

    private static Type Face(string source) => (new TestProgram(source) { Options = Library }).Load().GetType("Main")!;

    private static T Method<T>(Type face, string name)
        where T : Delegate => face.GetMethod(name, BindingFlags.Public | BindingFlags.Static)!.CreateDelegate<T>();
}
