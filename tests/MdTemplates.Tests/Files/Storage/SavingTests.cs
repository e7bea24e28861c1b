using System.Text;
using MdTemplates.Files;
using MdTemplates.Files.Storage;

namespace MdTemplates.Tests.Files.Storage;

public sealed class SavingTests : IDisposable
{
    private readonly Folder folder = new() { ["d.yaml"] = "port: Voe\n" };

    private string Path => folder.PathOf("d.yaml");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void A_file_keeps_its_encoding(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] Bytes(string text) => [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text)];
        File.WriteAllBytes(Path, Bytes("port: Malmö # 5 €\r"));

        DataFile.Load(Path).Save(Page.Json("""{"port":"Århus"}"""));

        Assert.Equal(Bytes("port: Århus # 5 €\r"), File.ReadAllBytes(Path));
    }

    [Fact]
    public void A_character_that_the_encoding_lacks_is_never_replaced()
    {
        File.WriteAllBytes(Path, Encoding.Latin1.GetBytes("port: Malmö\n"));

        Assert.Contains("U+0141", Assert.Throws<FileException>(() => DataFile.Load(Path).Save(Page.Json("""{"port":"Łeba"}"""))).Message);
        Assert.Equal("Malmö", (string)DataFile.Load(Path).Data["port"]);
    }

    [Fact]
    public void Another_code_page_is_not_taken_for_a_western_one()
    {
        File.WriteAllBytes(Path, CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes("port: Мурманск\n"));

        Assert.Equal("MDT405", Assert.Throws<FileException>(() => DataFile.Load(Path)).Diagnostics[0].Code);
    }

    [Theory]
    [InlineData("draft")]
    [InlineData("rename")]
    public void A_full_disk_leaves_the_file_whole_and_nothing_beside_it(string step)
    {
        var file = DataFile.Load(Path);
        AtomicFile.BeforeStep.Value = name => _ = name.StartsWith(step, StringComparison.Ordinal) ? throw new IOException("No space left on device") : 0;

        Assert.Throws<FileException>(() => file.Save(Page.Json("""{"port":"Ness"}""")));

        Assert.Equal("port: Voe\n", folder["d.yaml"]);
        Assert.Equal([Path], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public async Task Of_several_runs_that_read_the_same_file_only_one_saves()
    {
        var files = Enumerable.Range(0, 8).Select(_ => DataFile.Load(Path)).ToList();

        var failures = await Task.WhenAll(files.Select((file, n) => Task.Run(() => Record.Exception(() => file.Save(Page.Json($$"""{"port":{{n}}}"""))))));

        Assert.Equal(7, failures.Count(failure => failure is FileException { Diagnostics: [{ Code: "MDT414" }] }));
        Assert.Equal($"port: {Array.IndexOf(failures, null)}\n", folder["d.yaml"]);
    }

    [Fact]
    public void Saving_the_same_data_writes_nothing()
    {
        var file = DataFile.Load(Path);

        Assert.False(file.Save(file.Data));
    }
}
