namespace MdTemplates.Cli.Tests.Projects;

public sealed class DetectionTests : IDisposable
{
    private const string Action = "name: Fire\ninputs:\n  heat:\n    description: How hot it gets.\n    default: '900'\nruns: { using: composite }\n";
    private const string Schema = """{"$schema":"http://json-schema.org/draft-07/schema#","description":"A kiln."}""";
    private const string Definition = "kind: CustomResourceDefinition\nspec: { group: example.org, names: { kind: Kiln } }\n";

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void The_example_goes_from_detection_to_a_check()
    {
        var example = Path.Join(AppContext.BaseDirectory, "schema-docs");
        Array.ForEach(Directory.GetFiles(example, "*", SearchOption.AllDirectories), file => Put(Path.GetRelativePath(example, file), File.ReadAllText(file)));
        var (readme, schema, action) = (work["README.md"], work["schemas/shipment.schema.json"], work["action.yml"]);

        Assert.Equal(0, work.Run("init --detect").Code);
        Assert.StartsWith(readme + "\n<!-- mdt:begin action -->\n\n## Print labels\n", work["README.md"]);
        Assert.Equal(0, work.Run("sync --check").Code);

        work["README.md"] = work["README.md"].Replace("In kilograms", "In grams").Replace("size of the paper", "size of the label");
        Assert.Equal((1, 0, 0), (work.Run("sync --check").Code, work.Run("sync --write").Code, work.Run("sync --check").Code));
        Assert.Equal((schema.Replace("kilograms", "grams"), action.Replace("the paper", "the label")),
            (work["schemas/shipment.schema.json"], work["action.yml"]));
    }

    [Fact]
    public void Each_file_goes_to_the_nearest_readme_and_others_are_left_alone()
    {
        Put("api/readme.md", "Ours  \r\nby hand");
        Put("api/v1/openapi.yaml", "openapi: 3.0.0\ninfo: { title: One }\n");
        Put("api/v2/openapi.yaml", "openapi: 3.0.0\ninfo: { title: Two }\n");
        Put(".github/actions/fire/action.yml", Action);
        Put("chart/Chart.yaml", "name: kiln\n");
        Put("chart/values.yaml", "# -- How many.\nsize: 1\n");
        Put("chart/crds/true.yaml", "kind: Namespace\n---\n" + Definition);
        Put("chart/templates/crd.yaml", "{{- if .Values.crds }}\n" + Definition + "{{- end }}\n");
        Put("node_modules/x/a.json", Schema);
        Put("vendor/a.json", Schema);
        Put("patch.yaml", "kind: CustomResourceDefinition\nspec: { conversion: {} }\n");
        Put("settings.json", """{"$schema":"https://example.org/settings.json","openapi":true}""");
        Put("broken.schema.json", "{");

        var outcome = work.Run("init --detect");

        Assert.Equal(0, outcome.Code);
        Assert.StartsWith("broken.schema.json: warning MDT644", outcome.Error);
        Assert.Equal(
            [".github/actions/fire/action.yml  found: action", "api/v1/openapi.yaml  found: openapi", "api/v2/openapi.yaml  found: openapi",
                "chart/crds/true.yaml  found: crd", "chart/values.yaml  found: helm"],
            outcome.Lines.Where(line => line.Contains("found:")));
        Assert.Matches("(?s)^Ours  \r\nby hand\r\n\r\n<!-- mdt:begin openapi -->\r\n\r\n## One.*begin v2-openapi -->\r\n\r\n## Two", work["api/readme.md"]);
        Assert.Contains("How many.", work["chart/README.md"]);
        Assert.Equal(0, work.Run("sync --check").Code);
    }

    [Theory]
    [InlineData("| Input | Description | Default |\n|---|---|---|\n| heat | The heat. | 1200 |\n")]
    [InlineData("## Fire\n\n### Inputs\n\n#### `heat`\n\noptional · default `1200`\n\nHow hot it gets.\n")]
    public void A_hand_written_region_is_held_and_never_rewrites_a_default(string written)
    {
        var readme = $"# Fire\n\n<!-- mdt:begin action -->\n{written}<!-- mdt:end action -->\n";
        Put("README.md", readme);
        Put("action.yml", Action);

        Assert.Equal((1, readme, Action), (work.Run("init --detect").Code, work["README.md"], work["action.yml"]));
        Assert.Equal((1, readme, Action), (work.Run("sync --write --accept README.md").Code, work["README.md"], work["action.yml"]));
    }

    [Fact]
    public void Nothing_is_written_without_a_finding_or_over_a_project()
    {
        Put("README.md", "```\nnever closed\n");
        Assert.StartsWith(".: error MDT643", work.Run("init --detect").Error);

        Put("action.yml", Action);
        Assert.Matches("(?s)MDT644.*README.md.*MDT643", work.Run("init --detect").Error);
        Assert.Equal(["action.yml", "README.md"], work.Names);

        Put("README.md", "Fine.\n");
        Put("mdt.yaml", "mine");
        Assert.StartsWith("mdt.yaml: error MDT456", work.Run("init --detect").Error);
        Assert.Equal(("Fine.\n", "mine"), (work["README.md"], work["mdt.yaml"]));
    }

    [Fact]
    public void A_plain_start_mentions_it() => Assert.Contains("mdt init --detect", work.Run("init").Output);

    [Fact]
    public void An_operation_and_a_component_each_get_a_page_with_what_they_refer_to()
    {
        const string Api = """
            openapi: 3.1.0
            info: { title: Kilns }
            paths:
              /kilns:
                get:
                  description: Lists the kilns.
                  responses:
                    '200': { $ref: '#/components/responses/One' }
            components:
              responses:
                One: { description: One kiln., content: { text/csv: { schema: { $ref: '#/components/schemas/Kiln' } } } }
              schemas:
                Kiln:
                  description: An oven for clay.
                  properties:
                    next: { $ref: '#/components/schemas/Kiln' }

            """;
        Put("api.yaml", Api);
        Put("mdt.yaml", "version: 1\ndocuments:\n  - { template: 'builtin:openapi', data: api.yaml, items: 'paths.*.*', document: '{id}.md' }\n"
            + "  - { template: 'builtin:openapi', data: api.yaml, items: components.schemas, document: '{id}.md' }\n");

        Assert.Equal(0, work.Run("sync --write").Code);
        Assert.Matches(
            "(?s)^## `GET /kilns`.*\\(#ref-components-responses-one\\).*### Response `One`<a id=\"ref-components-responses-one\">",
                work["kilns-get.md"].TrimStart());
        Assert.Matches("(?s)^## Schema `Kiln`<a id=\"ref-components-schemas-kiln\">", work["Kiln.md"].TrimStart());

        work["kilns-get.md"] = work["kilns-get.md"].Replace("the kilns", "all kilns").Replace("for clay", "for pots");
        Assert.Equal(0, work.Run("sync --write").Code);
        Assert.Equal(Api.Replace("the kilns", "all kilns").Replace("for clay", "for pots"), work["api.yaml"]);
        Assert.Contains("for pots", work["Kiln.md"]);
    }

    private void Put(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(work.PathOf(name))!);
        work[name] = text;
    }
}
