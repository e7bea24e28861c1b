using System.Text.Json;
using CsCheck;
using Scriban;
using Scriban.Runtime;

namespace MdTemplates.Tests.Syntax.Scriban;

/// <summary>Wherever no escaping is due, a template renders as Scriban itself renders it.</summary>
public class DifferentialTests
{
    private const string Data = """
        {"a":"Oslo","blank_text":"","lines":"one\ntwo","yes":true,"no":false,"zero":0,"n":2,"code":"2","half":1.5,"none":[],"xs":["x","y","y","z"],
         "o":{"p":1,"q":"two"},"rows":[{"n":"u","on":true},{"n":"v","on":false},{"n":"w"}],"$id":"id"}
        """;

    [Theory]
    [InlineData("{{ a }} {{ o.q }} {{ xs[1] }} {{ xs[-1] }} {{ this['$id'] }} {{ o.missing }} {{ xs.size }} {{ half }} {{ no }}")]
    [InlineData("{{ xs }} {{ o }} {{ rows }}")]
    [InlineData("{{ if blank_text }}1{{ end }}{{ if zero }}2{{ end }}{{ if none }}3{{ end }}{{ if no }}4{{ end }}{{ x = no; if x }}5{{ end }}")]
    [InlineData("{{ n == '2' ? 1 : 0 }}{{ code == 2 ? 1 : 0 }}{{ yes == 'true' ? 1 : 0 }}{{ blank_text == null ? 1 : 0 }}")]
    [InlineData("{{ a.size > 0 ? 1 : 0 }}{{ blank_text.empty? ? 1 : 0 }}{{ o == empty ? 1 : 0 }}{{ missing == empty ? 1 : 0 }}{{ missing != empty ? 1 : 0 }}")]
    [InlineData("{{ blank_text ?? 'a' }}{{ no ?? 'b' }}{{ blank_text | object.default 'c' }}{{ missing ?? other ?? a }}")]
    [InlineData("{{ for x in missing }}1{{ else }}2{{ end }}{{ for x in none }}3{{ else }}4{{ end }}{{ for x in o }}5{{ else }}6{{ end }}")]
    [InlineData("{{ for x in xs limit: 0; x; end }} {{ for x in xs reversed limit: 2; x; end }} {{ for x in xs offset: n; x; end }}")]
    [InlineData("{{ for x in xs offset: 1 reversed }}{{ for.index }}{{ for.rindex }}{{ for.length }}{{ for.first }}{{ for.last }}{{ for.even }}{{ for.odd }}{{ for.changed }} {{ end }}")]
    [InlineData("{{ for x in xs; for y in none; else; for.index; end; end }}")]
    [InlineData("{{ for e in o }}{{ e.key }}{{ e.value }}{{ e }}{{ e.key + 'k' }}{{ end }}")]
    [InlineData("{{ for a in xs; for a in 1..2; a + 1; end; a + this.a; end; a }}")]
    [InlineData("{{ func show; x; for.index; end; for x in xs; if x != 'x'; show; end; end }}")]
    [InlineData("{{ for d in [date.parse '2024-03-05'] }}{{ d }} {{ d.year }} {{ d | date.to_string '%m' }}{{ end }}")]
    [InlineData("{{ for x in xs; x = 1; x; end; x }}")]
    [InlineData("{{ for r in rows; rows[1].n = 'new'; r.n; end }}")]
    [InlineData("{{ b = o; b.p = 5; o.p; with o; q = 'new'; end; o.q; import o; p }}")]
    [InlineData("{{ this | object.keys | array.size }}")]
    [InlineData("{{ i = 0; case i++; when 5; 'a'; when 0; 'b'; end; i }}")]
    [InlineData("{{ func loud; 'said '; ret true; end; if loud; 'yes '; end; x = loud }}.")]
    [InlineData("{{ func box }}({{ $$ }}){{ end }}{{ wrap box }}{{ a }}{{ end }}")]
    [InlineData("{{ $i = 0; while $i < 3; $i++; end; for $x in xs; $x; end }}")]
    [InlineData("{{ tablerow x in xs cols: 2 }}{{ x }}{{ end }}")]
    [InlineData("a{{ for x in xs; if x == 'y'; ret; end; x; end }}b")]
    [InlineData("x\n  {{ lines }}\n  {{ lines | string.upcase }}\n  {{ 'a\\nb' }}\nx {{ lines }}")]
    [InlineData("- top\n  {{ for x in xs ~}}\n- {{ x }}\n{{ end }}")]
    [InlineData("- top\n  {{ if yes }}a\nb\n{{ end }}c")]
    [InlineData("- top\n  {{ for x in xs }}- {{ x }}\n{{ continue }}{{ end }}")]
    [InlineData("{{ for x in xs }}{{ if for.first }}{{ a }}: {{ end }}{{ x }}{{ if for.last }}.{{ else }}, {{ end }}{{ end }}")]
    [InlineData("{{ for x in xs }}\n{{ if for.index == 0 }}A{{ else }}B{{ end }}\n{{ x }}\n{{ if for.last }}Z{{ end }}\n\n{{ end }}")]
    [InlineData("{{ for x in none }}{{ if for.first }}A{{ end }}{{ x }}{{ else }}B{{ end }}{{ for x in missing }}{{ x }}{{ if for.last }}C{{ end }}{{ end }}")]
    [InlineData("{{ for x in xs reversed limit: 2 }}{{ if for.first }}{{ a + 1 }}{{ end }}{{ x }}{{ if !for.last }},{{ end }}{{ end }}")]
    [InlineData("{{ func show; x; end; for x in xs; if for.first; show; end; x; if for.last; x; for.length; end; end }}")]
    [InlineData("{{ for x in xs; if for.first; for y in xs; y + for.index; end; end; x; if for.last; this.x; end; end }}")]
    [InlineData("{{ for r in rows; for x in xs; if for.first; r.n + 1; end; x; if for.last; r.n; end; end; end }}")]
    [InlineData("{{ t = 0; for x in xs; x; t += 1; if for.last; t; end; end }}")]
    [InlineData("- top\n  {{ for x in xs ~}}\n{{ if for.first }}- all\n{{ end }}- {{ x }}\n{{ end }}")]
    public void Examples(string template) => AssertSame(template, Data);

    [Fact]
    public void Generated_templates_and_data()
    {
        var random = new PCG(stream: 1, seed: 4);
        for (var round = 0; round < 1_000; round++)
        {
            var (template, data) = (TemplateGenerator.Templates.Generate(random, null, out _), TemplateGenerator.Data.Generate(random, null, out _));

            var failure = Record.Exception(() => AssertSame(template, data));

            Assert.True(failure is null, $"{template}\n{data}\n{failure?.Message}");
        }
    }

    private static void AssertSame(string template, string data)
    {
        using var json = JsonDocument.Parse(data);
        var context = new TemplateContext { LoopLimit = 0, NewLine = "\n" };
        context.PushGlobal((ScriptObject)Convert(json.RootElement));

        Assert.Equal(Template.Parse(template).Render(context), Sbn.Render(template, data));
    }

    private static object? Convert(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Object)
        {
            var members = new ScriptObject();
            foreach (var member in value.EnumerateObject())
            {
                members.Add(member.Name, Convert(member.Value));
            }

            return members;
        }

        return value.ValueKind switch
        {
            JsonValueKind.Array => new ScriptArray(value.EnumerateArray().Select(Convert)),
            JsonValueKind.Number => value.TryGetInt32(out var whole) ? whole : (object)value.GetDouble(),
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            _ => value.GetString(),
        };
    }
}
