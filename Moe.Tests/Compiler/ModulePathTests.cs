using Moe.Compiler;

namespace Moe.Tests.Compiler;

internal sealed class ModulePathTests
{
    [TestCase("./a//b/../c.moe", "a/c.moe")]
    [TestCase("a\\b.moe", "a/b.moe")]
    [TestCase("a/../../../b.moe", "../../b.moe")]
    [TestCase("/a/../b.moe", "/b.moe")]
    public void A_path_has_one_spelling(string path, string normal) => ModulePath.Normalize(path).ShouldBe(normal);
}
