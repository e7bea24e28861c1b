using System.Text;
using MdTemplates.Files;

namespace MdTemplates.Tests.Files.Formats;

public class CsvTests
{
    private static readonly MarkdownTemplate Table =
        new Page("| A | B |\n|---|---|\n{{ for row in data }}| {{ row.a }} | {{ row.b }} |\n{{ end }}").Template;

    [Theory]
    [InlineData("d.csv", "a,b\n007,\"2,50\"\n")]
    [InlineData("d.csv", "\uFEFFa;b\r\n007;2,50\r\n")]
    [InlineData("d.csv", "a|b\r007|2,50")]
    [InlineData("d.CSV", "a\tb\n007\t2,50\n")]
    [InlineData("d.tsv", "a\tb\n007\t2,50\n")]
    [InlineData("d.tsv", "a;b\n007;2,50\n")]
    [InlineData("d.csv", "sep=:\na:b\n007:2,50\n")]
    [InlineData("d.csv", "Fees, in euros\na;b\n007;2,50\n")]
    [InlineData("d.csv", "Fees;\n;\na;b\n;\n007;2,50\n\n")]
    [InlineData("d.csv", "By;Ann\n\na;b;c\n007;2,50\n", ",\"c\":\"\"")]
    [InlineData("d.csv", "# one; two; three\na;b\n007;2,50\n")]
    [InlineData("d.csv", "a, b,\n007 , \"2,50\" ,,\n")]
    [InlineData("d.csv", "a;b;2030\n007;2,50;\n", ",\"2030\":\"\"")]
    public void A_table_is_a_list_of_rows_of_text(string name, string text, string more = "") =>
        Assert.Equal($$"""[{"a":"007","b":"2,50"{{more}}}]""", Page.Text(EditInPlaceTests.Open(name, text).Data));

    [Theory]
    [InlineData("d.csv", "a\nx\n\"y, z\"\n\"\"\n", """[{"a":"x"},{"a":"y, z"},{"a":""}]""")]
    [InlineData("d.tsv", "a\nx, y\n", """[{"a":"x, y"}]""")]
    [InlineData("d.tsv", "a\tb\n\"So\" it is\t5\"\n", """[{"a":"\"So\" it is","b":"5\""}]""")]
    [InlineData("d.csv", "a,b\n\"x\r\n\"\"y\"\"\",5\" nail\n", """[{"a":"x\n\"y\"","b":"5\" nail"}]""")]
    [InlineData("d.csv", "a,b\n", "[]")]
    public void Quotes_and_single_columns_are_read(string name, string text, string data) =>
        Assert.Equal(data, Page.Text(EditInPlaceTests.Open(name, text).Data));

    [Theory]
    [InlineData("\n,,\n", "MDT622", 0)]
    [InlineData("Tern,4\nGull,2\n", "MDT622", 1)]
    [InlineData("fee\n1,5\n2,5\n", "MDT622", 2)]
    [InlineData("a,b,a\nx,y,z\n", "MDT623", 1)]
    [InlineData(",a,b\nx,y,z\n", "MDT624", 1)]
    [InlineData("a,b\nx,y\nx,2,50\n", "MDT625", 3)]
    [InlineData("a\nx\ny\nz;w\n", "MDT625", 4)]
    [InlineData("a,b\nx,one\ntwo\n", "MDT626", 3)]
    [InlineData("a,b\nx,\"open\ny,z\n", "MDT627", 2)]
    [InlineData("a,b\nx,\"a \\\"b\\\" c\"\n", "MDT627", 2)]
    public void What_is_no_table_is_refused_with_its_line(string text, string code, int line)
    {
        var fault = Assert.Throws<FileException>(() => EditInPlaceTests.Open("d.csv", text)).Diagnostics.Single();

        Assert.Equal((code, line), (fault.Code, fault.Line));
    }

    [Theory]
    [InlineData("Fees\r\na;b\r\n\"007\"; 2,50", """[{"a":"008","b":"2,75"}]""", "Fees\r\na;b\r\n\"008\"; 2,75")]
    [InlineData("a,b\nx,y\n", """[{"a":"1,5","b":"5\" nail"},{"a":" x","b":null}]""", "a,b\n\"1,5\",\"5\"\" nail\"\n\" x\",\n")]
    [InlineData("\"a\",\"b\"\r\n\"x\",1", """[{"a":"x","b":"1"},{"b":2,"a":"y"}]""", "\"a\",\"b\"\r\n\"x\",1\r\n\"y\",2")]
    [InlineData("a;b\nx;2,50\n", """[{"a":"x","b":2.75}]""", "a;b\nx;2,75\n")]
    [InlineData("a,b\n\"x\",1\n\ny, 2\nz,3\n,\n", """[{"a":"y","b":"2"},{"a":"x","b":"1"}]""", "a,b\ny, 2\n\n\"x\",1\n,\n")]
    [InlineData("a,b\r\n\"1\n2\",x\r\n", """[{"a":"1\n2","b":"3\n4"}]""", "a,b\r\n\"1\n2\",\"3\n4\"\r\n")]
    [InlineData("a,b,c,d\nx,y\n", """[{"a":"x","b":"y","c":"z"}]""", "a,b,c,d\nx,y,z\n")]
    [InlineData("id,b\n1, \"y\"\n", """[{"id":"2","b":"y"}]""", "id,b\n2, \"y\"\n")]
    [InlineData("a,b\nx,y\n", "[{}]", "a,b\n\"\",\n")]
    [InlineData("a,b\nx,y\n", "[]", "a,b\n")]
    [InlineData("a, cafe\u0301", """[{"a":"x","café":"y"}]""", "a, cafe\u0301\nx, y")]
    public void All_that_did_not_change_stays(string text, string data, string expected) =>
        Assert.Equal(expected, EditInPlaceTests.Open("d.csv", text).Preview(Page.Json(data)));

    [Theory]
    [InlineData("""[{"a":"x","c":"y"}]""")]
    [InlineData("""[{"a":["x"]}]""")]
    [InlineData("""["x"]""")]
    [InlineData("""{"a":"x"}""")]
    public void Data_that_no_table_holds_is_not_saved(string data) =>
        Assert.Equal(
            "MDT432", Assert.Throws<FileException>(() => EditInPlaceTests.Open("d.csv", "a,b\n").Preview(Page.Json(data))).Diagnostics[0].Code);

    [Theory]
    [InlineData(1252)]
    [InlineData(1200)]
    [InlineData(65001)]
    public void The_encoding_and_its_mark_stay(int codePage)
    {
        using var folder = new Folder();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] Bytes(string text) => [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        File.WriteAllBytes(folder.PathOf("d.csv"), Bytes("a;b\r\nMöwe;2,50\r\n"));
        var file = DataFile.Load(folder.PathOf("d.csv"));

        file.Save(file.Sync(Table, Table.Render(file.Data).Replace("2,50", "3,00 €")).Data);

        Assert.Equal(Bytes("a;b\r\nMöwe;3,00 €\r\n"), File.ReadAllBytes(folder.PathOf("d.csv")));
    }

    [Theory]
    [InlineData("=A1+1", true)]
    [InlineData("@SUM(A1)", true)]
    [InlineData("+A1", true)]
    [InlineData("-2+3", true)]
    [InlineData("＝A1", true)]
    [InlineData("-5", false)]
    [InlineData("-1.234,50 €", false)]
    [InlineData("+2.5%", false)]
    [InlineData("-", false)]
    [InlineData("a=b", false)]
    public void A_new_formula_is_held_in_an_old_row_and_in_a_new_one(string cell, bool isHeld)
    {
        var file = EditInPlaceTests.Open("d.csv", "a,b\nTern,old\nGull,=B2\n");
        var page = Table.Render(file.Data);
        foreach (var edited in new[] { page.Replace("old", cell), $"{page}| Skua | {cell} |\n" })
        {
            var result = file.Sync(Table, edited, new SyncOptions { Accept = [""] });

            Assert.Equal(isHeld ? "MDT620" : null, Assert.Single(result.Changes).Code);
            Assert.Equal(!isHeld, file.Preview(result.Data).Contains(cell));
        }
    }

    [Fact]
    public void A_row_with_an_old_formula_can_be_edited_and_moved()
    {
        var file = EditInPlaceTests.Open("d.csv", "a,b\nTern,old\nGull,=B2\n");

        var result = file.Sync(Table, "| A | B |\n|---|---|\n| Gulls | =B2 |\n| Tern | old |\n");

        Assert.Equal("a,b\nGulls,=B2\nTern,old\n", file.Preview(result.Data));
    }

    [Fact]
    public void A_value_without_a_column_is_held()
    {
        var file = EditInPlaceTests.Open("d.csv", "a,c\nTern,x\n");

        file.Sync(Table, "| A | B |\n|---|---|\n| Tern | new |\n").NeedsReview("""[{"a":"Tern","c":"x"}]""", "MDT621");
    }

    [Fact]
    public void One_edited_cell_costs_memory_linear_in_the_rows()
    {
        static long Allocated(int count)
        {
            var text = "a,b\n" + string.Concat(Enumerable.Range(0, count).Select(row => $"boat {row},\"{row},50\"\n"));
            var before = GC.GetAllocatedBytesForCurrentThread();
            var file = EditInPlaceTests.Open("d.csv", text);
            var saved = file.Preview(file.Sync(Table, Table.Render(file.Data).Replace("| 77,50", "| 77,75")).Data);
            var cost = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal(text.Replace("\"77,50", "\"77,75"), saved);
            return cost;
        }

        Allocated(100);

        Assert.InRange((double)Allocated(4000) / Allocated(500), 1, 10);
    }
}
