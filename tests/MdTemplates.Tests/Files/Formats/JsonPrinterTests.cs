using MdTemplates.Files.Json;

namespace MdTemplates.Tests.Files.Formats;

public sealed class JsonPrinterTests
{
    [Theory]
    [InlineData("""[1.10,1e30,-0,12345678901234567890123,true,null]""")]
    [InlineData("""{"é<>&'+":"日本語 👩‍🔬"}""")]
    [InlineData("""["\"\\\n\r\t\u0000\u001b\u007f\u009b\u202e\u2066\u2028"]""")]
    public void A_text_is_printed_as_it_was_read(string text) =>
        Assert.Equal(text + "\n", JsonPrinter.Print(JsonParser.Parse(text, "d.json"), JsonLayout.OneLine));

    [Fact]
    public void Half_a_surrogate_pair_is_escaped_and_not_replaced() =>
        Assert.Equal("\"a\\ud83d\"\n", JsonPrinter.Print("a\ud83d", JsonLayout.OneLine));
}
