using System.Reflection.Metadata;
using Moe.Compiler;
using Moe.Tests.Properties;

namespace Moe.Tests.Emit;

public sealed class AssemblyTests
{
    private const string EveryForm = """
        type Shape | dot() | circle(radius)
        def count = 0
        fun area(shape):
          match shape
          | dot(): 0
          | circle(r): 3.0 * r * r
        fun total(& shapes):
          def sum = 0
          for shape in shapes:
            count := count + 1
            sum := sum + area(shape)
          sum
        fun adder(n): fun (x): n := n + x
        def r = {a: #'a, b: 100000000000000000000} with (a = "text")
        [total(dot(), & map(circle, [1, 2])), count, adder(1)(2), r, let_cc k: map(k, [1]), try: first([]); ~catch: 0]
        match '1 + 2' | '%a + %b': '%b * %a'
        """;

    [Test]
    public void Every_method_passes_the_JIT([Values] bool isLibrary) =>
        (new TestProgram(EveryForm) { Options = new CompilationOptions { IsLibrary = isLibrary } }).ShouldPassTheJit();

    [Test]
    public void Every_method_of_a_random_program_passes_the_JIT() => Dice.Check(
        dice => new ProgramGenerator(dice).Program(),
        quickCount: 40,
        source => new TestProgram(ProgramGenerator.Macros + source).ShouldPassTheJit());

    [TestCase("main")]
    [TestCase("a b.c,d=é'+[1]")]
    public void A_built_program_runs_in_a_new_process_from_another_folder(string name)
    {
        using Scratch sources = new(), elsewhere = new();
        sources.Write(name + ".moe", EveryForm);
        sources.Moe("build", name + ".moe", "-o", "out").ShouldSucceed();
        elsewhere.Dotnet(sources[$"out/{name}.dll"]).ShouldSucceed()
            .ShouldBe("[15.0, 3, 3, {a: \"text\", b: 100000000000000000000}, 1, 0]\n'2 * 1'\n");
    }

    [Test]
    public void A_name_that_cannot_work_is_refused([Values("", "a:b", " a", "System.Linq", "MSCORLIB")] string name) =>
        Compilation.Create("1").WithOptions(new CompilationOptions { AssemblyName = name }).Emit()
            .Diagnostics.ShouldHaveSingleItem()
            .Message.ShouldStartWith("an assembly cannot be named");

    [Test]
    public void The_same_source_gives_the_same_bytes()
    {
        (EmitResult first, EmitResult second) = (new TestProgram(EveryForm).Emit(), new TestProgram(EveryForm).Emit());
        first.Image.AsSpan().SequenceEqual(second.Image.AsSpan()).ShouldBeTrue();
        first.Pdb.AsSpan().SequenceEqual(second.Pdb.AsSpan()).ShouldBeTrue();
    }

    [Test]
    public void Different_programs_have_different_ids() =>
        new TestProgram("1").Load()
            .ManifestModule.ModuleVersionId.ShouldNotBe(new TestProgram("2").Load().ManifestModule.ModuleVersionId);

    [Test]
    public void Only_the_public_face_of_the_framework_is_referenced() =>
        new TestProgram(EveryForm).Load().GetReferencedAssemblies().Select(name => name.Name)
            .ShouldBe(["System.Runtime", "Moe.Runtime"], ignoreOrder: true);

    [Test]
    public void Each_function_is_a_method_of_its_own_name() =>
        new[] { "area", "total", "adder", "map" }.ShouldBeSubsetOf(
            new TestProgram(EveryForm).Load().Methods().Select(method => method.Name));

    [Test]
    public void The_PDB_has_lines_and_the_names_of_locals()
    {
        var program = new TestProgram("// A comment\nfun f(x):\n  def doubled = x * 2\n  doubled + 1");
        using MetadataReaderProvider provider = MetadataReaderProvider.FromPortablePdbImage(program.Emit().Pdb);
        MetadataReader pdb = provider.GetMetadataReader();
        MethodDefinitionHandle method = System.Reflection.Metadata.Ecma335.MetadataTokens.MethodDefinitionHandle(
            program.Load().Methods().Single(method => method.Name == "f").MetadataToken);

        MethodDebugInformation lines = pdb.GetMethodDebugInformation(method);
        pdb.GetString(pdb.GetDocument(lines.Document).Name).ShouldBe("main.moe");
        lines.GetSequencePoints().Select(point => (point.StartLine, point.StartColumn, point.EndColumn))
            .ShouldBe([(3, 19, 20), (4, 11, 12)]);
        pdb.GetLocalScope(pdb.GetLocalScopes(method).Single()).GetLocalVariables()
            .Select(variable => pdb.GetString(pdb.GetLocalVariable(variable).Name)).ShouldBe(["doubled"]);
    }

    [Test]
    public void Strings_past_the_room_for_literals_are_kept_whole()
    {
        IEnumerable<string> strings = Enumerable.Range(0, 90).Select(i => $"\"{i}{new string('é', 99_000)}\"")
            .Append($"\"{new string('a', 200_000)}\"");
        string source = $"def all = [{string.Join(", ", strings)}]\nfoldl(fun (s, n): n + string_length(s), 0, all)\n"
            + "substring(list_get(all, 89), 0, 3)";
        (new TestProgram(source) { ChecksExpansion = false }).Run(Engine.Compiled).ShouldSucceed().ShouldBe("9110170\n\"89é\"\n");
    }
}
