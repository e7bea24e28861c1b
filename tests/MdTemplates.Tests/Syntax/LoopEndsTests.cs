using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Syntax;

/// <summary>Loops that write a header with their first item, or a footer with their last.</summary>
public sealed class LoopEndsTests
{
    private const string Kiel = """{"name":"Kiel","berths":7}""";
    private const string Oslo = """{"name":"Oslo","berths":12}""";
    private const string Riga = """{"name":"Riga","berths":4}""";
    private const string Cork = """{"name":"Cork","berths":9}""";

    private static readonly Dictionary<string, string> Loops = new()
    {
        ["table"] = "{{ for p in ports }}{{ if for.first }}| Port | Berths |\n|---|---|\n{{ end }}| {{ p.name }} | {{ p.berths }} |\n{{ end }}",
        ["table, a tag a line"] =
            "{{~ for p in ports ~}}\n{{~ if for.index == 0 ~}}\n| Port | Berths |\n|---|---|\n{{~ end ~}}\n| {{ p.name }} | {{ p.berths }} |\n{{~ end ~}}\n",
        ["heading"] = "{{ for p in ports -}}\n{{ if for.first -}}\n## Ports\n\n{{ end -}}\n- {{ p.name }}: {{ p.berths }}\n{{ end }}",
        ["heading, untrimmed"] = "{{ for p in ports }}\n{{ if for.first }}\n## Ports\n{{ end }}\n- {{ p.name }}: {{ p.berths }}\n{{ end }}",
        ["guarded"] = "{{ if ports.size > 0; for p in ports; if for.first }}## Ports\n\n{{ end }}- {{ p.name }}: {{ p.berths }}\n{{ end; end }}",
        ["with else"] = "{{ for p in ports }}{{ if for.first }}## Ports\n\n{{ end }}- {{ p.name }}: {{ p.berths }}\n{{ else }}None.\n{{ end }}",
        ["footer"] = "{{ for p in ports }}- {{ p.name }}: {{ p.berths }}\n{{ if for.last }}\nThat is all.\n{{ end }}{{ end }}",
        ["both, untrimmed"] =
            "{{ for p in ports }}\n{{ if for.first }}## Ports{{ end }}\n### {{ p.name }}\n\nBerths: {{ p.berths }}\n\n{{ if for.last }}---{{ end }}\n{{ end }}",
        ["MDX table"] = "{ports.map((p, i) => <>\n{i === 0 && <>\n| Port | Berths |\n|---|---|\n</>}\n| {p.name} | {p.berths} |\n</>)}\n",
        ["MDX heading"] = "{ports.map((p, i) => <>\n{i === 0 && <>## Ports</>}\n\n- {p.name}: {p.berths}\n</>)}\n",
        ["MDX, guarded"] = "{ports.length > 0 && <>\n{ports.map((p, i) => <>\n{i === 0 && <>## Ports</>}\n\n- {p.name}: {p.berths}\n</>)}\n</>}\n",
        ["MDX, no blank line after"] = "{ports.map((p, i) => <>\n{i === 0 && <>## Ports</>}\n\n- {p.name}: {p.berths}\n</>)}",
        ["MDX literal"] = "{ports.map((p, i) => `${i === 0 ? '## Ports\\n\\n' : ''}- ${p.name}: ${p.berths}`).join('\\n')}\n",
        ["sentence"] = "{{ for p in ports }}{{ if for.first }}Ports: {{ end }}{{ p.name }} ({{ p.berths }}){{ if for.last }}.{{ else }}, {{ end }}{{ end }}\n",
    };

    private static readonly Dictionary<string, string> Edits = new()
    {
        ["a cell"] = DataOf([Kiel.Replace("7", "8"), Oslo, Riga]),
        ["add first"] = DataOf([Cork, Kiel, Oslo, Riga]),
        ["add last"] = DataOf([Kiel, Oslo, Riga, Cork]),
        ["remove first"] = DataOf([Oslo, Riga]),
        ["remove last"] = DataOf([Kiel, Oslo]),
        ["remove all"] = DataOf([]),
        ["move"] = DataOf([Riga, Oslo, Kiel]),
        ["elsewhere"] = DataOf([Kiel, Oslo, Riga], note: "Closed in winter."),
    };

    public static MatrixTheoryData<string, string> Cases => new(Loops.Keys, Edits.Keys);

    public static TheoryData<string> Names => [.. Loops.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_edit_is_clean(string loop, string edit) => AssertReads(PageOf(loop, [Kiel, Oslo, Riga]), Edits[edit]);

    [Theory]
    [MemberData(nameof(Names))]
    public void An_empty_list_gets_its_first_items(string loop) => AssertReads(PageOf(loop, []), DataOf([Kiel, Oslo]));

    [Fact]
    public void A_value_in_a_header_can_be_edited()
    {
        var page = new Page("{{ for t in tags }}{{ if for.first }}## {{ label }}\n\n{{ end }}- {{ t }}\n{{ end }}", """{"label":"Tags","tags":["a","b"]}""");

        AssertReads(page, """{"label":"Topics","tags":["b"]}""");
    }

    private static string DataOf(string[] ports, string note = "Open all year.") => $$"""{"ports":[{{string.Join(',', ports)}}],"note":"{{note}}"}""";

    private static Page PageOf(string loop, string[] ports)
    {
        var note = loop.StartsWith("MDX", StringComparison.Ordinal) ? "{note}" : "{{ note }}";
        return new Page($"# Harbours\n\n{Loops[loop]}\n## Note\n\n{note}\n", DataOf(ports));
    }

    private static void AssertReads(Page page, string wanted)
    {
        var result = page.Sync(page.Template.Render(JsonNode.Parse(wanted)));

        Assert.True(result.Status == ResultStatus.Clean, string.Join('\n', result.Diagnostics));

        // With no other item to go by, nothing says that a new value is a number.
        Assert.Equal(wanted.Replace("\"", ""), Page.Text(result.Data).Replace("\"", ""));
    }
}
