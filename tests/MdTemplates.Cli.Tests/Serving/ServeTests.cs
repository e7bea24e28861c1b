using System.Net;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Serving;
using MdTemplates.Cli.Tests.Projects;

namespace MdTemplates.Cli.Tests.Serving;

public sealed class ServeTests
{
    private const string Page = """{"document":"docs/a.md"}""";

    [Theory]
    [InlineData]
    [InlineData("t.mdx", "data/a.yaml", "docs/a.md")]
    public void A_save_needs_the_consent_of_its_plan(params string[] files)
    {
        using var site = Edited();
        using var server = new RunningServer(site.Work, files);

        Assert.Equal("Owner", (string?)server.Ask("review", Page)["items"]![0]!["label"]);
        Assert.Equal("MDT663", CodeOf(server.Ask("save", Page)));
        Assert.Equal("MDT651", CodeOf(server.Ask("save", """{"document":"docs/a.md","consent":"other"}""")));
        Assert.Contains("North", site["data/a.yaml"]);
        server.Ask("save", Consented(server));

        Assert.Equal("name: Search # kept\nowner: East\ntags: [fast]\n", site["data/a.yaml"]);
    }

    [Theory]
    [InlineData("elsewhere.test:PORT", "http://elsewhere.test:PORT")]
    [InlineData("127.0.0.1.elsewhere.test:PORT", "http://127.0.0.1.elsewhere.test:PORT")]
    [InlineData("127.0.0.1:1", "http://127.0.0.1:1")]
    [InlineData("127.0.0.1:PORT", "http://elsewhere.test")]
    [InlineData("127.0.0.1:PORT", "http://127.0.0.1:1")]
    [InlineData("127.0.0.1:PORT", "null")]
    [InlineData("127.0.0.1:PORT", null)]
    public void A_foreign_host_or_origin_saves_nothing(string host, string? origin)
    {
        using var site = Edited();
        using var server = new RunningServer(site.Work);

        using var response = server.Send("api/save", Consented(server), request =>
        {
            request.Headers.Host = host.Replace("PORT", $"{server.Address.Port}");
            request.Headers.Remove("Origin");
            if (origin is not null)
                request.Headers.Add("Origin", origin.Replace("PORT", $"{server.Address.Port}"));
        });

        Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode);
        Assert.Contains("North", site["data/a.yaml"]);
    }

    [Fact]
    public void Only_the_secret_opens_the_assets_and_no_path_reaches_a_file()
    {
        using var site = Edited();
        using var server = new RunningServer(site.Work);
        HttpStatusCode StatusOf(string path)
        {
            using var response = server.Send(path);
            Assert.StartsWith("default-src 'none'; script-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single());
            return response.StatusCode;
        }

        Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", server.Address.ToString());
        Assert.All(["", "main.js", "api/documents"], path => Assert.Equal(HttpStatusCode.OK, StatusOf(path)));
        Assert.All(["/", "/main.js", $"/{new string('0', 32)}/api/documents"], path => Assert.Equal(HttpStatusCode.Forbidden, StatusOf(path)));
        Assert.All(["mdt.yaml", "docs/a.md", "..%2Fmdt.bash", "api/save"], path => Assert.Equal(HttpStatusCode.NotFound, StatusOf(path)));
    }

    [Fact]
    public void Only_documents_can_be_named()
    {
        using var site = Edited();
        using var outside = new Workspace { ["private.md"] = "Private" };
        using var server = new RunningServer(site.Work);
        string[] names = ["mdt.yaml", "data/a.yaml", outside.PathOf("private.md"), Path.GetRelativePath(site.Work.Folder, outside.PathOf("private.md"))];

        foreach (var body in names.Select(name => new JsonObject { ["document"] = name, ["consent"] = "" }.ToJsonString()))
            Assert.All(["review", "plan", "save"], call => Assert.Equal("MDT654", CodeOf(server.Ask(call, body))));
    }

    [Theory]
    [InlineData("{")]
    [InlineData("[]")]
    [InlineData("""{"document":7}""")]
    [InlineData("""{"document":"docs/a.md","text":"# A"}""")]
    [InlineData("""{"document":"docs/a.md","decisions":[{"id":"a","kind":"Write"}]}""")]
    public void A_malformed_request_has_a_code(string body)
    {
        using var site = Edited();
        using var server = new RunningServer(site.Work);

        Assert.Equal("MDT663", CodeOf(server.Ask("review", body)));
    }

    [Fact]
    public void A_port_in_use_is_an_error()
    {
        using var site = Edited();
        using var server = new RunningServer(site.Work);

        Assert.Contains("MDT660", site.Run($"serve --no-open --port {server.Address.Port}").ToString());
    }

    [Theory]
    [InlineData("--port 70000")]
    [InlineData("--base data/a.yaml")]
    [InlineData("t.mdx data/a.yaml")]
    [InlineData("t.mdx data/a.yaml -")]
    [InlineData("t.mdx data/a.yaml docs/a.md --project .")]
    public void Arguments_that_do_not_fit_are_refused(string arguments)
    {
        using var site = new Site();

        Assert.Matches("MDT401.*mdt serve --help", site.Run($"serve --no-open {arguments}").ToString());
    }

    [Fact]
    public void A_diff_has_three_lines_around_each_edit()
    {
        var lines = DiffJson.Lines("a\nb\nc\nd\ne\nf\ng\nh\ni\nj", "b\nc\nd\ne\nf\ng\nh\ni\nJ");

        Assert.Equal("-1, 1, 2, 3,, 6, 7, 8,-10,+9", string.Join(',', lines.Select(line => $"{line?["sign"]}{line?["number"]}")));
    }

    private static Site Edited()
    {
        var site = new Site().Synced();
        site.Edit("docs/a.md", "North", "East");
        return site;
    }

    private static string Consented(RunningServer server) => $$"""{"document":"docs/a.md","consent":"{{server.Ask("plan", Page)["consent"]}}"}""";

    private static string? CodeOf(JsonNode answer) => (string?)answer["faults"]?[0]?["code"];
}
