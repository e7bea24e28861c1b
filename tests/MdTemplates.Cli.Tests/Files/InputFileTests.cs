namespace MdTemplates.Cli.Tests.Files;

public sealed class InputFileTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("site/t.mdx", "site/t.mdx: error MDT402: There is no such file. Check the name and the current folder.")]
    [InlineData(".", ".: error MDT403: This is a folder, where a file is expected. Name a file in it.")]
    [InlineData("", "mdt: error MDT401: A file name is empty.")]
    public void What_is_no_file_is_named(string name, string error) => Assert.Equal(Outcome.Failure(error), work.Run(["check", name]));

    [Theory]
    [InlineData("61 0A C3A9 E9 62", "2:2", "the byte 0xE9, which is not UTF-8")]
    [InlineData("EFBBBF 61 EFBF", "1:2", "the byte 0xEF, which is not UTF-8")]
    [InlineData("FFFE 6100 3DD8 6200", "1:2", "the byte 0x3D, which is not UTF-16")]
    [InlineData("FFFE 6100 62", "1:2", "the byte 0x62, which is not UTF-16")]
    [InlineData("6100 0000", "1:2", "a zero byte, as in a binary file or in UTF-16 or UTF-32 with no byte-order mark, which is not UTF-8")]
    public void Undecodable_bytes_are_refused_with_their_place(string bytes, string place, string found)
    {
        work.Input = Convert.FromHexString(bytes.Replace(" ", ""));

        Assert.Equal(Outcome.Failure($"<stdin>:{place}: error MDT405: Found {found} text. Save the text as UTF-8."), work.Run("check -"));
    }
}
