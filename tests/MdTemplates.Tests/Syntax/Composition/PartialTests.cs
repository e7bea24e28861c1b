namespace MdTemplates.Tests.Syntax.Composition;

public sealed class PartialTests
{
    private const string Teams = """{"title":"Teams","teams":[{"name":"Storage","tags":["disk"]},{"name":"Search","tags":["index"]}]}""";

    [Theory]
    [InlineData("import Team from './p/team'\n\n# {title}\n\n{teams.map(t => <Team team={t} />)}\n", "## {props.team.name}\n\n{team.tags.map(tag => <>- {tag}</>)}\n")]
    [InlineData("# {{ title }}\n{{ for t in teams }}\n{{ include 'p/team' t tags: t.tags }}{{ end }}", "## {{ $1.name }}\n\n{{ for tag in $tags }}- {{ tag }}\n{{ end }}")]
    [InlineData("# {{ title }}\n{{ for t in teams }}\n{{ include 'p/team' }}{{ end }}", "## {{ t.name }}\n\n{{ for tag in t.tags }}- {{ tag }}\n{{ end }}")]
    public void A_partials_slots_and_loops_read_backwards(string template, string partial)
    {
        var site = new Site(template, "p/team", partial);

        Assert.Equal("# Teams\n\n## Storage\n\n- disk\n\n## Search\n\n- index\n", site.Render(Teams));
        site.Edit(Teams, "- index", "- index\n- rank").IsClean(Teams.Replace("\"index\"", "\"index\",\"rank\""));
        site.Edit(Teams, "Storage", "Backup").IsClean(Teams.Replace("Storage", "Backup"));
    }

    [Theory]
    [InlineData("import P from 'p'\n\n<P k='A' v={a} />\n\n<P k='B' v={b} />", "{k}: {v} ({v.toUpperCase()}){props.a}")]
    [InlineData("{{ include 'p' 'A' v: a }}\n\n{{ include 'p' 'B' v: b }}", "{{ $1 }}: {{ $.v }} ({{ $v | string.upcase }})")]
    public void Each_use_has_its_own_arguments(string template, string partial)
    {
        var site = new Site(template, "p", partial);

        Assert.Equal("A: x (X)\n\nB: y (Y)", site.Render("""{"a":"x","b":"y"}"""));
        site.Edit("""{"a":"x","b":"y"}""", "y (Y)", "z (Z)").IsClean("""{"a":"x","b":"z"}""");
        Assert.Equal(["p"], site.Asked.Distinct());
    }

    [Fact]
    public void A_filtered_list_stays_editable_in_a_partial() =>
        new Site("import P from 'p'\n\n<P items={xs.filter(x => x.on)} />\n", "p", "{items.map(x => <>- {x.n}</>)}\n")
            .Edit("""{"xs":[{"n":"a","on":false},{"n":"b","on":true}]}""", "b", "c").IsClean("""{"xs":[{"n":"a","on":false},{"n":"c","on":true}]}""");

    [Theory]
    [InlineData("import Box from 'box'\n\n<Box>\n  By {a}\n\n  <Box>{b}</Box>\n</Box>\n", "> {children}\n")]
    [InlineData("{{ wrap include 'box' }}\nBy {{ a }}\n\n{{ wrap include 'box' }}{{ b }}{{ end }}\n{{ end }}", "> {{ children }}\n")]
    public void Children_are_shown_in_place(string template, string box)
    {
        var site = new Site(template, "box", box);

        Assert.Equal("> By x\n>\n> > z\n", site.Render("""{"a":"x","b":"z"}"""));
        site.Edit("""{"a":"x","b":"z"}""", "z", "w").IsClean("""{"a":"x","b":"w"}""");
    }

    [Theory]
    [InlineData("import L from 'l'\nexport default L\n\n{body}\n", "# {props.title}\n\n{props.children}\n\nEnd\n", false)]
    [InlineData("{body}\n", "# {title}\n\n{children}\n\nEnd\n", true)]
    [InlineData("{{ body }}\n", "# {{ title }}\n\n{{ children }}\n\nEnd\n", true)]
    [InlineData("{{ wrap include 'l' }}\n{{ body }}\n{{ end }}", "# {{ title }}\n\n{{ $$ }}\n\nEnd\n", false)]
    public void A_layout_wraps_the_template(string template, string layout, bool isOption)
    {
        var site = new Site(template, "l", layout) { Options = new() { Layout = isOption ? "l" : null } };

        Assert.Equal("# T\n\nText\n\nEnd\n", site.Render("""{"title":"T","body":"Text"}"""));
        site.Edit("""{"title":"T","body":"Text"}""", "T\n\nText", "U\n\nWords").IsClean("""{"title":"U","body":"Words"}""");
    }

    [Theory]
    [InlineData("---\nid: {id}\n---\n\nText\n", "# Top\n\n{children}\n")]
    [InlineData("---\nid: {{ id }}\n---\n\nText\n", "# Top\n\n{{ children }}\n")]
    public void Front_matter_stays_above_the_layout(string template, string layout) =>
        Assert.Equal("---\nid: a\n---\n\n# Top\n\nText\n", new Site(template, "l", layout) { Options = new() { Layout = "l" } }.Render("""{"id":"a"}"""));

    [Fact]
    public void A_variable_that_a_Scriban_partial_sets_is_not_the_datas() =>
        Assert.Equal("set", new Site("{{ include 'p' }}{{ a }}", "p", "{{ a = 'set' }}").Render("""{"a":"data"}"""));

    [Fact]
    public void Constants_are_read_only_and_serve_as_attributes()
    {
        var site = new Site("export const KEY = 'name'\nexport const COLUMNS = [\n  KEY,\n\n];\n\n- By {KEY}\n\n<Table rows={teams} columns={COLUMNS} />\n");

        Assert.StartsWith("- By name\n\n| name |", site.Render(Teams));
        site.Edit(Teams, "Search", "Web Search").IsClean(Teams.Replace("Search", "Web Search"));
        Assert.Empty(site.Edit(Teams, "By name", "By size").Changes);
    }

    [Theory]
    [InlineData("../p")]
    [InlineData("a/../../p")]
    [InlineData("/p")]
    [InlineData(@"..\p")]
    [InlineData("C:/p")]
    public void A_path_out_of_the_folder_never_reaches_the_loader(string path)
    {
        var site = new Site($"import P from '{path}'\n");

        Assert.Equal("MDT161", site.Fault.Code);
        Assert.Empty(site.Asked);
    }

    [Theory]
    [InlineData("import A from 'a'\n\n<A />", "import B from './d/b'\n\n<B />", "import A from '../a'\n\n<A />")]
    [InlineData("{{ include 'a' }}", "{{ include 'd/b' }}", "{{ include '../a' }}")]
    public void A_cycle_is_refused_with_its_chain(string template, string a, string b)
    {
        var fault = new Site(template, "a", a, "d/b", b).Fault;

        Assert.Equal(("MDT163", "d/b"), (fault.Code, fault.File));
        Assert.Contains("a -> d/b -> a", fault.Message);
    }

    [Theory]
    [InlineData("import P from 'q'", "", "1:16: error MDT162")]
    [InlineData("import P from 'p'\n\n<P />", "\n{nope(1)}", "p:2:2: error MDT108")]
    [InlineData("{{ include 'p' }}", "\n{{ nope 1 }}", "p:2:4: error MDT132")]
    [InlineData("{{ include 'p' a: 1 }}", "{{ $a = 2 }}", "p:1:4: error MDT142")]
    [InlineData("import P from 'p'\n\n<P>Lost</P>", "Text", "3:1: error MDT166")]
    [InlineData("import P from 'p'\n\n<P />", "---\na: {a}\n---\n", "3:1: error MDT165")]
    [InlineData("export default P", "", "1:1: error MDT124")]
    [InlineData("export const a = 1\nexport const a = 2", "", "2:1: error MDT123")]
    public void A_fault_names_its_file_and_place(string template, string partial, string start) =>
        Assert.StartsWith(start, new Site(template, "p", partial).Fault.ToString());

    [Theory]
    [InlineData("import P from 'p'\n\n<P v={title} />", "# {v}\n\n{v.toUpperCase()}", "v")]
    [InlineData("{{ include 'p' v: title }}", "# {{ $v }}\n\n{{ $v | string.upcase }}", "$v")]
    public void A_check_places_slots_in_their_partial(string template, string partial, string source)
    {
        var report = new Site(template, "p", partial).Template.Check(Page.Json("""{"title":"T"}"""));

        Assert.Equal(("p", "title", source), (report.Slots[0].File, report.Slots[0].Path, report.Slots[0].Source));
        Assert.Empty(report.Diagnostics.Where(found => found.Severity != DiagnosticSeverity.Info).Select(found => found.ToString()));
    }

    [Fact]
    public void A_text_has_no_partials() =>
        Assert.Equal("MDT160", Assert.Throws<TemplateException>(() => MarkdownTemplate.Parse("import P from 'p'")).Diagnostics.Single().Code);

    [Theory]
    [InlineData("import P from 'NEXT'\n\n<P /><P />")]
    [InlineData("{{ include 'NEXT' }}{{ include 'NEXT' }}")]
    public void Expansion_is_bounded(string twice)
    {
        var files = Enumerable.Range(0, 30).SelectMany(n => new[] { $"{n}", n < 29 ? twice.Replace("NEXT", $"{n + 1}") : "x" });

        Assert.Equal("MDT164", new Site(twice.Replace("NEXT", "0"), [.. files]).Fault.Code);
    }

    [Fact]
    public void Load_follows_links_only_inside_the_folder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making links needs a privilege there.");
        var root = Directory.CreateTempSubdirectory().FullName;
        var site = Directory.CreateDirectory(Path.Join(root, "site")).FullName;
        File.WriteAllText(Path.Join(root, "other.mdx"), "Outside");
        File.WriteAllText(Path.Join(site, "part.mdx"), "Inside");
        File.CreateSymbolicLink(Path.Join(site, "near.mdx"), "part.mdx");
        File.CreateSymbolicLink(Path.Join(site, "far.mdx"), "../other.mdx");
        Directory.CreateSymbolicLink(Path.Join(site, "up"), root);

        Assert.Equal("Inside", Use("near.mdx"));
        Assert.All(["far.mdx", "up/other.mdx"], path => Assert.Contains("leads out", Assert.Throws<TemplateException>(() => Use(path)).Message));
        Directory.Delete(root, recursive: true);

        string Use(string path)
        {
            File.WriteAllText(Path.Join(site, "page.mdx"), $"import P from './{path}'\n\n<P />");
            return MarkdownTemplate.Load(Path.Join(site, "page.mdx")).Render();
        }
    }
}
