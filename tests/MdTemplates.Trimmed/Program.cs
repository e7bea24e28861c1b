using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using MdTemplates;
using MdTemplates.AI;
using MdTemplates.Conventions;
using MdTemplates.Files;
using Microsoft.Extensions.AI;

var failures = 0;
Expect("reflection", false, () => JsonSerializer.IsReflectionEnabledByDefault);

// One function or more from each of Scriban's libraries.
Script("date.parse '2031-05-06' | date.add_days 1 | date.to_string '%F'", "2031-05-07");
Script("[3, 1, 2] | array.sort | array.join '-'", "1-2-3");
Script("'high tide' | string.capitalizewords", "High Tide");
Script("2.567 | math.round 1", "2.6");
Script("'a1b' | regex.replace '[0-9]' '-'", "a-b");
Script("'a b' | html.url_encode", "a%20b");
Script("(timespan.from_hours 36).days", "1");
Script("(date.parse '2031-05-06').year", "2031");
Script("{ a: [1, 2.5, true, null], b: 'x' } | object.to_json", """{"a":[1,2.5,true,null],"b":"x"}""");

var info = Contracts.Default.Boat;
var boat = new Boat { Name = "Tern", Crew = 3, Rig = Rig.Sloop, Tags = ["fast"] };
var template = MarkdownTemplate.Parse("# {name}\n\nCrew: {crew}\n\nRig: {rig}\n\n{tags.map(t => `- ${t}`).join('\\n')}\n");
var page = template.Render(boat, info);
Expect("typed sync", "Clean 4 Ketch fast,dry", () =>
{
    var result = template.Sync(boat, page.Replace("3", "4").Replace("Sloop", "Ketch") + "- dry\n", info);
    var target = new Boat { Name = "Tern", Crew = 3, Tags = ["fast"] };
    result.ApplyTo(target);
    return $"{result.Status} {target.Crew} {target.Rig} {string.Join(',', target.Tags)}";
});
Expect("a type's range", ResultStatus.Review, () => template.Sync(boat, page.Replace("3", "300"), info).Status);
Expect("typed check", true, () => template.Check(boat, info).Diagnostics.All(found => found.Severity != DiagnosticSeverity.Error));
Expect("serializer", "Gull", () => MarkdownSerializer.Sync(boat, MarkdownSerializer.Serialize(boat, info).Replace("Tern", "Gull"), info).Data.Name);
Expect("entities", true, () => MarkdownTemplate.Parse("<Posts />\n").Render(JsonNode.Parse("""{"posts":[{"title":"Tides"}]}""")).Contains("Tides"));

using var client = new FixedAnswer("""{"crew":4}""");
var fallback = new ModelFallback(client, new ModelFallbackOptions { ApplyChanges = true });
var doubled = MarkdownTemplate.Parse("# {name}\n\nOars: {crew * 2}\n");
Expect("model sync", (byte)4, () => fallback.SyncAsync(doubled, boat, "# Tern\n\nOars: 8\n", info).Result.Data.Crew);
Expect("model extraction", "Tern", () => fallback.ExtractAsync(template, page, info).Result.Data.Name);

var schema = JsonNode.Parse("""{"type":"object","properties":{"crew":{"type":"integer","maximum":9}}}""");
var bounded = MarkdownTemplate.Parse("Crew: {crew}\n", new TemplateOptions { Schema = schema });
Expect("schema kept", ResultStatus.Clean, () => bounded.Sync(JsonNode.Parse("""{"crew":3}"""), "Crew: 9\n").Status);
Expect("schema broken", ResultStatus.Review, () => bounded.Sync(JsonNode.Parse("""{"crew":3}"""), "Crew: 10\n").Status);

var root = Directory.CreateTempSubdirectory().FullName;
File.WriteAllText($"{root}/boat.mdx", "# {name}\n");
File.WriteAllText($"{root}/mdt.yaml", "version: 1\ndocuments:\n  - { template: boat.mdx, data: tern.yaml, document: tern.md }\n");
File.WriteAllText($"{root}/tern.yaml", "name: Tern # kept\n");
File.WriteAllText($"{root}/tern.toml", "name = \"Tern\" # kept\n");
Expect("data file", "name = \"Gull\" # kept\n", () =>
{
    var file = DataFile.Load($"{root}/tern.toml");
    file.Save(file.Sync(MarkdownTemplate.Load($"{root}/boat.mdx"), "# Gull\n").Data);
    return File.ReadAllText($"{root}/tern.toml");
});
Expect("project", "name: Gull # kept\n", () =>
{
    var project = MarkdownProject.Open(root);
    project.Sync();
    project.Save(new ProjectEdit("tern.md", project.Read("tern.md"), "# Gull\n"));
    return File.ReadAllText($"{root}/tern.yaml");
});
Directory.Delete(root, recursive: true);
return failures;

void Script(string code, string expected) => Expect(code, expected, () =>
    MarkdownTemplate.Parse($"{{{{ {code} }}}}", new TemplateOptions { Syntax = TemplateSyntax.Scriban }).Render(JsonNode.Parse("{}")).Trim());

void Expect(string what, object expected, Func<object> run)
{
    object actual;
    try
    {
        actual = run();
    }
    catch (Exception error)
    {
        actual = error;
    }

    if (!expected.Equals(actual))
    {
        Console.Error.WriteLine($"{what}: expected {expected}, got {actual}");
        failures++;
    }
}

internal enum Rig
{
    Sloop,
    Ketch,
}

internal sealed class Boat
{
    public string Name { get; set; } = "";

    public byte Crew { get; set; }

    [JsonConverter(typeof(JsonStringEnumConverter<Rig>))]
    public Rig Rig { get; set; }

    public HashSet<string> Tags { get; set; } = [];
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Boat))]
internal sealed partial class Contracts : JsonSerializerContext;

internal sealed class FixedAnswer(string answer) : IChatClient
{
    public Task<ChatResponse> GetResponseAsync(IEnumerable<ChatMessage> messages, ChatOptions? options, CancellationToken cancellationToken) =>
        Task.FromResult(new ChatResponse(new ChatMessage(ChatRole.Assistant, answer)) { FinishReason = ChatFinishReason.Stop });

    public IAsyncEnumerable<ChatResponseUpdate> GetStreamingResponseAsync(
        IEnumerable<ChatMessage> messages, ChatOptions? options, CancellationToken cancellationToken) => throw new NotSupportedException();

    public object? GetService(Type serviceType, object? serviceKey) => null;

    public void Dispose()
    {
    }
}
