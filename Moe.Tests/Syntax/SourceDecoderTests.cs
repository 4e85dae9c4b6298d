using System.Text;
using Moe.Syntax;

namespace Moe.Tests.Syntax;

internal sealed class SourceDecoderTests
{
    private const string Text = "def größe = 1\r\nprintln(\"漢😀\")";

    [TestCase("utf-8", "")]
    [TestCase("utf-8", "\uFEFF")]
    [TestCase("utf-16LE", "\uFEFF")]
    [TestCase("utf-16BE", "\uFEFF")]
    public void Each_accepted_encoding_gives_the_same_text(string encoding, string mark) =>
        Decode(Encoding.GetEncoding(encoding).GetBytes(mark + Text)).Text.ShouldBe(Text);

    [Test]
    public void An_empty_file_is_an_empty_text() => Decode([]).Text.ShouldBe("");

    [TestCase("utf-16LE", "", "UTF-16 without a byte-order mark")]
    [TestCase("utf-16BE", "", "UTF-16 without a byte-order mark")]
    [TestCase("utf-32", "\uFEFF", "UTF-32")]
    [TestCase("latin1", "", "legacy code page")]
    public void Another_encoding_is_named(string encoding, string mark, string phrase) =>
        ErrorOf(Encoding.GetEncoding(encoding).GetBytes(mark + Text)).Message.ShouldContain(phrase);

    [Test]
    public void The_first_bad_byte_is_shown()
    {
        Diagnostic error = ErrorOf([.. "é\ncaf"u8, 0xE9, .. " x"u8]);
        (error.Code, error.Line, error.Column).ShouldBe(("MOE0104", 2, 4));
        error.Message.ShouldContain("0xE9");
    }

    [TestCase(new byte[] { 0xFF, 0xFE, 0x61, 0, 0x62 })]
    [TestCase(new byte[] { 0xFF, 0xFE, 0x61, 0, 0x3D, 0xD8, 0x62, 0 })]
    public void Half_a_UTF16_character_is_refused(byte[] bytes) => ErrorOf(bytes).Column.ShouldBe(2);

    [Test]
    public void A_file_past_the_limit_is_refused() =>
        ErrorOf(new byte[SourceDecoder.MaxBytes + 1]).ToString()
            .ShouldBe("src/main.moe(1,1): error MOE0103: the file is too large: the limit is 48 MB");

    private static SourceFile Decode(byte[] bytes) => SourceDecoder.Decode(bytes, "src/main.moe", "main.moe");

    private static Diagnostic ErrorOf(byte[] bytes) => new(Should.Throw<CompileException>(() => Decode(bytes)).Error);
}
