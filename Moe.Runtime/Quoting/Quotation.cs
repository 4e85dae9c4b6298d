namespace Moe.Runtime.Quoting;

/// <summary>
/// A syntax pattern or a template, ready to run. It is a constant operand of <c>#%match_syntax</c> or <c>#%fill</c>.
/// </summary>
internal abstract class Quotation;
