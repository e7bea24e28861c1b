namespace MdTemplates.Cli.Tests.Projects;

public sealed class CsvProjectTests
{
    private const string Boats = "Boats\r\nid;name;fee\r\n007;Tern;2,50\r\n008;Gull;4,00\r\n";

    [Fact]
    public void A_page_for_each_row_saves_its_cell_and_holds_a_formula()
    {
        using var site = Harbour("  - { template: row.mdx, data: boats.csv, items: ., document: '{id}.md' }\n");
        site.Edit("007.md", "2,50", "-2,75");
        site.Edit("008.md", "4,00", "=C3");

        var outcome = site.Run("sync --write");

        Assert.Contains("MDT620", outcome.Error);
        Assert.Equal(Boats.Replace("2,50", "-2,75"), site["boats.csv"]);
        Assert.Contains("=C3", site["008.md"]);
    }

    [Fact]
    public void A_new_row_with_a_formula_waits_until_it_is_corrected()
    {
        using var site = Harbour("  - { template: all.mdx, data: boats.csv, document: all.md }\n");
        site.Edit("all.md", "4,00", "4,25");
        site["all.md"] += "- Skua: =C3\n";

        Assert.Contains("MDT620", site.Run("sync --write --partial").Error);
        Assert.Contains("MDT620", site.Run("sync --write --accept all.md").Error);
        Assert.Equal(Boats.Replace("4,00", "4,25"), site["boats.csv"]);

        site.Edit("all.md", "=C3", "1,00");
        site.Synced();

        Assert.Equal(Boats.Replace("4,00", "4,25") + ";Skua;1,00\r\n", site["boats.csv"]);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Fact]
    public void A_renamed_page_cannot_make_its_id_a_formula()
    {
        using var site = Harbour("  - { template: row.mdx, data: boats.csv, items: ., document: 'p/{id}.md', create: true }\n");
        File.Move(site.Work.PathOf("p/007.md"), site.Work.PathOf("p/=1+1.md"));

        var outcome = site.Run("sync --write");

        Assert.Contains("MDT620", outcome.Error);
        Assert.NotEqual(0, outcome.Code);
        Assert.Equal(Boats, site["boats.csv"]);
    }

    private static Site Harbour(string mapping) => new Site(mapping)
    {
        ["boats.csv"] = Boats,
        ["row.mdx"] = "# {name}\n\nFee: {fee}\n",
        ["all.mdx"] = "{data.map(boat => `- ${boat.name}: ${boat.fee}`).join('\\n')}\n",
    }.Synced();
}
