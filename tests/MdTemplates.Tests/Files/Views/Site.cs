using MdTemplates.Files;

namespace MdTemplates.Tests.Files.Views;

/// <summary>A store in which the tag "maps" has the posts Tides and Buoys, and Lights is not linked.</summary>
internal sealed class Site : IDisposable
{
    public const string Table = "<Posts columns={['title', 'words']} />";

    /// <param name="side">Who holds the links: "tag", "posts", "both", or "single" for a post's one field.</param>
    /// <param name="component">How the view shows the posts.</param>
    public Site(string side = "tag", string component = Table)
    {
        var back = side switch { "posts" or "both" => "tags: [maps]\n", "single" => "tag: maps\n", _ => "" };
        Files["[Tag].mdx"] = $"# {{name}}\n\n{component}\n";
        Files["Tag/maps.yaml"] = "name: Maps  # shown\n" + (side is "tag" or "both" ? "posts: [tides, gone, buoys]\n" : "");
        Files["posts/tides.yaml"] = "title: Tides\nwords: 420\n" + back;
        Files["posts/buoys.yaml"] = "title: Buoys\nwords: 75\n" + back;
        Files["posts/lights.yaml"] = "title: Lights\nwords: 9\n";
    }

    public Folder Files { get; } = new();

    public EntityView View => EntityView.Load(Files.PathOf("[Tag].mdx"));

    public string[] Texts => [.. Directory.GetFiles(Files.Root, "*", SearchOption.AllDirectories).Order().Select(path => $"{Path.GetFileName(path)}: {File.ReadAllText(path)}")];

    public static string[] Summary(ViewResult result) => [.. result.Mutations.Select(each => $"{each.Kind} {each.Id} {each.Field} {each.Target}".Trim())];

    public Task<ViewPage> Render() => View.RenderAsync("maps");

    public Task<ViewResult> Sync(string page, object? original = null) => View.SyncAsync("maps", page, new() { Base = original });

    public async Task<ViewResult> Edit(string old, string text) => await Sync((await Render()).Markdown.Replace(old, text));

    public async Task<ViewResult> Append(string rows) => await Sync((await Render()).Markdown + rows + "\n");

    public static Task<bool> Apply(ViewResult result, bool partial = false) => result.ApplyAsync(partial);

    public void Dispose() => Files.Dispose();
}
