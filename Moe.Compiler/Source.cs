namespace Moe.Compiler;

/// <summary>The text of one Moe file.</summary>
/// <param name="Path">Its name in diagnostics and in <c>import</c>, such as <c>lib/text.moe</c>. It need not exist.</param>
/// <param name="Text">The Moe source.</param>
public sealed record Source(string Path, string Text);
