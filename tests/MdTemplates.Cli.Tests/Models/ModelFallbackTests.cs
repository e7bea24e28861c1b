using System.Text.Json.Nodes;
using MdTemplates.AI;
using MdTemplates.Cli.Models;
using static MdTemplates.Cli.Tests.Models.ScriptedServer;

namespace MdTemplates.Cli.Tests.Models;

public sealed class ModelFallbackTests
{
    private const string Price = "# {name}\n\nPrice: {cents / 100} EUR\n";
    private const string Priced = """{"name":"Rope","cents":450}""";
    private const string Crew = "# {name}\n\n{crew.map(member => `- ${member.role}: ${member.watch}`).join('\\n')}\n";
    private const string Manned = """{"name":"Kestrel","crew":[{"role":"Pilot","watch":"day","pay":4711},{"role":"Cook","watch":"night","pay":4712}]}""";
    private const string CrewInProse = "# Kestrel\n\nThe Pilot stands the morning watch, and the Cook the night one.\n";

    [Fact]
    public async Task The_input_of_a_computed_text_is_taken_for_review_when_it_renders_as_that_text()
    {
        using var server = new ScriptedServer(Answer("""{"cents":525}"""));

        var result = await Sync(server, Price, Priced, "# Rope\n\nPrice: 5.25 EUR\n");

        Assert.Equal((ResultStatus.Review, 525, "MDT602"), (result.Status, (int?)result.Data["cents"], Assert.Single(result.Diagnostics).Code));
        Assert.Equal((true, 0.6), (Assert.Single(result.Changes).AiAssisted, result.Changes[0].Confidence));
    }

    [Fact]
    public async Task The_input_of_a_computed_text_is_dropped_when_it_renders_otherwise()
    {
        using var server = new ScriptedServer(Answer("""{"cents":5250}"""));

        var result = await Sync(server, Price, Priced, "# Rope\n\nPrice: 5.25 EUR\n");

        Assert.Equal((ResultStatus.Review, Priced, false, 2), (result.Status, result.Data.ToJsonString(), result.AiAssisted, server.Requests.Count));
        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == "MDT603");
    }

    [Fact]
    public async Task The_engines_own_changes_are_not_marked()
    {
        using var server = new ScriptedServer(Answer("""{"cents":525}"""));

        var result = await Sync(server, Price, Priced, "# Rope, tarred\n\nPrice: 5.25 EUR\n");

        Assert.Equal([("name", false), ("cents", true)], result.Changes.Select(change => (change.Path, change.AiAssisted)));
    }

    [Fact]
    public async Task A_list_keeps_its_hidden_fields_and_never_sends_them()
    {
        using var server = new ScriptedServer(Answer("""{"crew":[{"role":"Pilot","watch":"morning"},{"role":"Cook","watch":"night"}]}"""));

        var result = await Sync(server, Crew, Manned, CrewInProse);

        Assert.Equal(Manned.Replace("day", "morning", StringComparison.Ordinal), result.Data.ToJsonString());
        Assert.True(Assert.Single(result.Changes).AiAssisted);
        Assert.DoesNotMatch("471[12]|\\bpay\\b", Assert.Single(server.Requests).Body);
    }

    [Theory]
    [InlineData("""{"crew":[{"role":"Pilot","watch":"morning"}]}""")]
    [InlineData("""{"crew":[{"role":"Pilot","watch":"morning","pay":1},{"role":"Cook","watch":"night"}]}""")]
    [InlineData("""{"crew":[{"role":"Pilot","watch":"morning"},{"role":"Cook","watch":"night"},{"role":null,"watch":null}]}""")]
    public async Task A_list_that_loses_an_item_or_gains_a_field_or_an_empty_item_is_dropped(string answer)
    {
        using var server = new ScriptedServer(Answer(answer));

        var result = await Sync(server, Crew, Manned, CrewInProse);

        Assert.Equal(Manned, result.Data.ToJsonString());
        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == "MDT603");
    }

    [Fact]
    public async Task An_item_that_the_model_adds_or_removes_is_marked()
    {
        using var server = new ScriptedServer(Answer("""{"crew":[{"role":"Cook","watch":"night"},{"role":"Bosun","watch":"morning"}]}"""));

        var result = await Sync(server, Crew, Manned, "# Kestrel\n\nThe Cook has the night, and a Bosun the morning.\n");

        Assert.Equal([(ChangeKind.Added, true), (ChangeKind.Removed, true)], result.Changes.Select(change => (change.Kind, change.AiAssisted)).Order());
    }

    [Fact]
    public async Task Cancelling_leaves_the_engines_result()
    {
        using var cancellation = new CancellationTokenSource();
        using var server = new ScriptedServer(Silence) { OnRequest = cancellation.Cancel };
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);

        var result = await new ModelFallback(client).SyncAsync(MarkdownTemplate.Parse(Price), new Article("Rope", 450), "# Cord\n\nPrice: 5.25 EUR\n", null, cancellation.Token);

        Assert.Equal(new Article("Cord", 450), result.Data);
        Assert.Equal("MDT606", result.Diagnostics[^1].Code);
    }

    [Fact]
    public async Task The_token_in_the_options_throws_also_while_the_model_is_awaited()
    {
        using var cancellation = new CancellationTokenSource();
        using var server = new ScriptedServer(Silence) { OnRequest = cancellation.Cancel };
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);
        var options = new SyncOptions { CancellationToken = cancellation.Token };

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => new ModelFallback(client).SyncAsync(
            MarkdownTemplate.Parse(Price), new Article("Rope", 450), "# Rope\n\nPrice: 5.25 EUR\n", options, TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task The_calls_own_token_stops_the_engine()
    {
        using var cancellation = new CancellationTokenSource();
        using var server = new ScriptedServer(Silence);
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);
        var stop = new TemplateFunction("stop", _ =>
        {
            cancellation.Cancel();
            return "Stop";
        });
        var template = MarkdownTemplate.Parse("# {name}\n\n{stop()}\n", new TemplateOptions { Functions = [stop] });
        var fallback = new ModelFallback(client);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => fallback.SyncAsync(template, new Article("Rope", 450), "# Cord", null, cancellation.Token));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => fallback.ExtractAsync(template, "# Cord", null, cancellation.Token));
    }

    [Fact]
    public async Task An_assisted_result_keeps_who_edited()
    {
        using var server = new ScriptedServer(Answer("""{"cents":525}"""));
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);
        var options = new SyncOptions { EditedBy = EditedBy.Editor };

        var result = await new ModelFallback(client).SyncAsync(
            MarkdownTemplate.Parse(Price), new Article("Rope", 450), "# Rope\n\nPrice: 5.25 EUR\n", options, TestContext.Current.CancellationToken);

        Assert.Equal((true, EditedBy.Editor), (result.AiAssisted, result.EditedBy));
    }

    [Fact]
    public async Task A_strict_sync_throws_for_a_held_answer()
    {
        using var server = new ScriptedServer(Answer("""{"cents":525}"""));
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);

        var error = await Assert.ThrowsAsync<DocumentException>(() => new ModelFallback(client).SyncAsync(
            MarkdownTemplate.Parse(Price), new Article("Rope", 450), "# Rope\n\nPrice: 5.25 EUR\n", new SyncOptions { Strict = true }, TestContext.Current.CancellationToken));

        Assert.Equal(["MDT601", "MDT602"], error.Diagnostics.Select(diagnostic => diagnostic.Code));
    }

    [Theory]
    [InlineData("# {name.toUpperCase()}", """{"name":"Old rope"}""", "# NEW ROPE", """{"name":"New rope"}""", false)]
    [InlineData("# {name.slice(0, 4).toUpperCase()}", """{"name":"Rope, tarred"}""", "# CORD", """{"name":"Cord"}""", true)]
    [InlineData("# {name.slice(0, 4).toUpperCase()}", """{"name":"Rope"}""", "# CORD", """{"name":"Cord, invented"}""", true)]
    [InlineData("# {name.slice(0, 4).toUpperCase()}", """{"name":"Rope"}""", "# CORD", """{"name":"Cord\u001b"}""", true)]
    [InlineData("Size: {name.length * count}", """{"name":"Rope","count":1}""", "Size: 6", """{"name":"abc","count":2}""", true)]
    public async Task An_input_stays_held_when_its_computed_text_shows_only_a_part_of_it(string template, string data, string page, string answer, bool isHeld)
    {
        using var server = new ScriptedServer(Answer(answer));

        var result = await Sync(server, template, data, page);

        Assert.Equal((ResultStatus.Review, isHeld ? data : answer), (result.Status, result.Data.ToJsonString()));
        Assert.Equal([isHeld], result.Changes.Select(change => change.IsHeld).Distinct());
    }

    [Theory]
    [InlineData("# Rope\n\n- Owner: {owner}\n", "# Rope\n\n<<<<<<< ours\nPilots\n=======\nCooks\n>>>>>>> theirs\n", "MDT304")]
    [InlineData("# {owner.slice(0, 3)}\n", "# Pil\n", "MDT601")]
    public async Task An_extraction_leaves_out_a_value_that_stays_held(string template, string page, string code)
    {
        using var server = new ScriptedServer(Answer("""{"owner":"Pilots"}"""));

        var result = await Extract(server, template, page);

        Assert.Equal(("{}", true), (result.Data.ToJsonString(), Assert.Single(result.Changes).IsHeld));
        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == code);
    }

    [Theory]
    [InlineData("{crew.map(member => <>- {member}</>)}", """["hidden"]""")]
    [InlineData("Paid: {crew ? 'yes' : 'no'}", "true")]
    [InlineData("Crew: {crew}", "\"hidden\"")]
    public async Task What_a_branch_that_was_not_taken_would_show_is_not_sent(string part, string value)
    {
        using var server = new ScriptedServer(Answer("{}"));
        var template = "# Kestrel\n\n{open && <>\n## On board\n\nSkipper: {skipper}\n\n" + part + "\n</>}\n\n## Berth\n\nNumber: {berth}\n";

        await Sync(server, template, $$"""{"open":false,"berth":4,"crew":{{value}}}""", "# Kestrel\n\n## On board\n\nSkipper: Ada\n\n> A cook sails.\n\n## Berth\n");

        Assert.DoesNotMatch("hidden|true", (string?)JsonNode.Parse(Assert.Single(server.Requests).Body)!["messages"]![1]!["content"]);
    }

    [Fact]
    public async Task A_key_that_the_page_does_not_show_is_not_sent()
    {
        using var server = new ScriptedServer(Answer("""{"crew[0].pay":7}"""), Answer("""{"crew[0].pay":12}"""));
        const string Template = "{Object.values(crew).map(member => <>\n## {member.role}\n\nWatch: {member.watch}\n\nPay: {member.pay}\n</>)}\n";

        var result = await Sync(server, Template, """{"crew":{"hidden":{"role":"Cook","watch":"day","pay":5}}}""", "## Cook\n\nWatch: day\n\n> Earns 12 now.\n");

        Assert.Equal("crew.hidden.pay", Assert.Single(result.Changes).Path);
        Assert.Equal([false, false], server.Requests.Select(request => request.Body.Contains("hidden", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("{owner}", "the Pilots", "Pilots\n\n[home]: https://example.com", "Pilots")]
    [InlineData("{owner}", "the night\nPilots", "  night   &#80;ilots\r\n", "night Pilots")]
    [InlineData("{owner}", @"the a\*b\*c", "a*b*c", @"a\*b\*c")]
    [InlineData("{owner}", "the **night** [Pilots](/pilots)", "**night** [Pilots](/pilots)", "**night** [Pilots](/pilots)")]
    [InlineData("{text(owner)}", @"the a\*b **Pilots**", @"a\*b **Pilots**", "a*b Pilots")]
    [InlineData("`{owner}`", @"the night\_pilots", @"night\_pilots", "night_pilots")]
    [InlineData("[Home]({owner})", "[these](https://example.com/a_b)", "https://example.com/a_b", "https://example.com/a_b")]
    [InlineData("[Home]({owner})", "https://example.com/a_b", "https://example.com/a_b", "https://example.com/a_b")]
    public async Task A_text_is_stored_as_the_document_spells_it(string slot, string words, string answer, string stored)
    {
        using var server = new ScriptedServer(Answer(new JsonObject { ["owner"] = answer }.ToJsonString()));

        var result = await Sync(server, $"# Rope\n\n- Owner: {slot}\n", """{"owner":"x"}""", $"# Rope\n\nIt belongs to {words} now.\n");

        Assert.Equal(stored, (string?)result.Data["owner"]);
    }

    [Theory]
    [InlineData("900", "1,200", "1200", true)]
    [InlineData("0", "1 200", "1200", true)]
    [InlineData("0", "4.50", "4.5", true)]
    [InlineData("0", "10-12", "12", true)]
    [InlineData("0", "\u22123", "-3", true)]
    [InlineData("0", "\u22123", "3", false)]
    [InlineData("0", "1 200", "200", false)]
    [InlineData("0", "1e3", "1", false)]
    [InlineData("0", "B12", "12", false)]
    [InlineData("0", "12345678901234567890", "12345678901234567891", false)]
    [InlineData("\"x\"", "14.5", "\"14.5\"", true)]
    [InlineData("\"x\"", "14.5", "\"14\"", false)]
    [InlineData("\"x\"", "-3", "\"3\"", false)]
    [InlineData("\"x\"", "long", "\".\"", false)]
    public async Task A_value_is_never_a_part_of_a_number_or_bare_punctuation(string old, string words, string value, bool isTaken)
    {
        using var server = new ScriptedServer(Answer($$"""{"size":{{value}}}"""));

        var result = await Sync(server, "# Rope\n\n- Size: {size}\n", $$"""{"size":{{old}}}""", $"# Rope\n\nIt is {words} now.\n");

        Assert.Equal((isTaken ? value : old, !isTaken), (result.Data["size"]!.ToJsonString(), result.Diagnostics.Any(diagnostic => diagnostic.Code == "MDT603")));
    }

    [Fact]
    public async Task A_number_with_two_readings_is_held_whichever_the_model_chose()
    {
        using var server = new ScriptedServer(Answer("""{"size":1.375}"""));

        var result = await Sync(server, "# Rope\n\n- Size: {size}\n", """{"size":640}""", "# Rope\n\nIt is 1.375 now.\n");

        Assert.Equal("MDT311", Assert.Single(result.Changes).Code);
    }

    [Theory]
    [InlineData("[1,2,3]", "Now 1, 2 and 3.", "[1,2]", "items leaves out 3, which the document still has.")]
    [InlineData("""["Ada","Bo"]""", "Now Ada, Bo and Cy.", """["Ada","Cy"]""", "items leaves out \"Bo\", which the document still has.")]
    [InlineData("""["Ada"]""", "Now Ada and Bo.", """["Ada","Bo","Bo"]""", "items has \"Bo\" more often than the document does.")]
    [InlineData("""["Ada"]""", "Now Ada Byrne, Bo and Bo.", """["Ada Byrne","Bo","Bo"]""", null)]
    public async Task A_list_has_the_items_that_the_text_has(string old, string words, string items, string? fault)
    {
        using var server = new ScriptedServer(Answer($$"""{"items":{{items}}}"""));

        var result = await Sync(server, "# Rope\n\n## Items\n\n{items.map(item => <>- {item}</>)}\n", $$"""{"items":{{old}}}""", $"# Rope\n\n{words}\n");

        Assert.Equal(fault is null ? items : old, result.Data["items"]!.ToJsonString());
        Assert.Equal(fault is null ? null : $"A model's answer was dropped. {fault}", result.Diagnostics.SingleOrDefault(diagnostic => diagnostic.Code == "MDT603")?.Message);
    }

    [Fact]
    public async Task A_failed_retry_leaves_the_engines_result()
    {
        using var server = new ScriptedServer(Answer("""{"owner":"Pilots","berth":13}"""), Error(429, "Slow down"));

        var result = await Sync(server, "# Rope\n\n- Owner: {owner}\n- Berth: {berth}\n", """{"owner":"x","berth":4}""", "# Rope\n\nThe Pilots keep it at 12.\n");

        Assert.Empty(result.Changes);
        Assert.Equal(["MDT603", "MDT609"], result.Diagnostics.TakeLast(2).Select(diagnostic => diagnostic.Code));
    }

    [Theory]
    [InlineData(400, """{"error":{"message":"No\u001b[2J\nsuch model"}}""", "No [2J such model")]
    [InlineData(200, "<html>", "the reply is not an OpenAI chat completion")]
    [InlineData(200, """{"choices":[]}""", "the reply is not an OpenAI chat completion")]
    public async Task A_failure_is_told_in_plain_text(int status, string body, string cause)
    {
        using var server = new ScriptedServer(new Reply(status, body));

        var result = await Sync(server, Price, Priced, "# Rope\n\nPrice: 5.25 EUR\n");

        Assert.Contains(cause, result.Diagnostics[^1].Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(long.MaxValue)]
    [InlineData(Timeout.Infinite * TimeSpan.TicksPerMillisecond)]
    public async Task The_wait_may_be_endless(long ticks)
    {
        using var server = new ScriptedServer(Answer("""{"cents":525}"""));
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);

        var result = await new ModelFallback(client, new ModelFallbackOptions { Timeout = new TimeSpan(ticks) }).SyncAsync(
            MarkdownTemplate.Parse(Price), new Article("Rope", 450), "# Rope\n\nPrice: 5.25 EUR\n", null, TestContext.Current.CancellationToken);

        Assert.True(result.AiAssisted);
    }

    private static async Task<SyncResult<JsonNode>> Sync(ScriptedServer server, string template, string data, string page)
    {
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);
        var fallback = new ModelFallback(client, new ModelFallbackOptions { ApplyChanges = true });
        return await fallback.SyncAsync(MarkdownTemplate.Parse(template), JsonNode.Parse(data)!, page, null, TestContext.Current.CancellationToken);
    }

    private static async Task<ExtractResult<JsonNode>> Extract(ScriptedServer server, string template, string page)
    {
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);
        var fallback = new ModelFallback(client, new ModelFallbackOptions { ApplyChanges = true });
        return await fallback.ExtractAsync(MarkdownTemplate.Parse(template), page, null, TestContext.Current.CancellationToken);
    }

    private sealed record Article(string Name, int Cents);
}
