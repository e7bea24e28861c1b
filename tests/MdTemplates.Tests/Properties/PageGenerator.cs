using System.Text.Json.Nodes;
using CsCheck;
using MdTemplates.Tests.Rendering;

namespace MdTemplates.Tests.Properties;

/// <summary>Pages put together from the sample templates, with data and values for them.</summary>
internal static class PageGenerator
{
    private static readonly string[] Pieces =
    [
        "z", "zz", "é", "1", " ", " ", "  ", "    ", "\t", "\n", "\n", "\n\n", "\r\n", "#", "# ", "- ", "* ", "1. ", "> ", "---", "===", "|", "\\", "*", "**", "_", "~~", "`", "```", "~~~",
        "[", "]", "(", ")", "](", "!", "<", ">", "<b>", "</b>", "z<br>z", "<!--", "-->", "<div>", "<pre>", "&", "&amp;", "\"", "'", ":", ": ", ",", "{", "}", "z%20z", "https://z.example/",
    ];

    public static Gen<string> Templates { get; } = Gen.OneOf(
        Pages([.. SampleTemplates.Contexts, .. SampleTemplates.Mdx], "{last}"),
        Pages([.. SampleTemplates.Contexts.Select(SampleTemplates.InScriban), .. SampleTemplates.Scriban], "{{ last }}"));

    public static Gen<JsonNode> Data { get; } = Gen.Select(Gen.Bool, Gen.Bool, Gen.OneOf<string>("a", "b", "c"), Gen.Int[0, 3], Gen.Int[0, 3], (on, off, kind, tags, rows) =>
    {
        var data = Page.Json(Samples.Full);
        (data["on"], data["off"], data["kind"], data["last"]) = (on, off, kind, "Yew");
        data["tags"].AsArray().RemoveRange(0, tags);
        data["rows"].AsArray().RemoveRange(0, rows);
        return data;
    });

    /// <summary>Any run of Markdown's marks. It is never empty, which would switch conditions off.</summary>
    public static Gen<string> Hostile { get; } = Gen.OneOf<string>(Pieces).Array[1, 6].Select(string.Concat);

    /// <summary>Well-formed inline Markdown.</summary>
    public static Gen<string> Prose { get; } =
        Gen.OneOf<string>("z", "zz z", "*z*", "__z__", "`z`", "[z](/z)", "5 * 3", "z_z", "z & z", "é", "(z)").Array[1, 4].Select(parts => string.Join(' ', parts));

    // Front matter can only come first. Each other part gets a heading, as nothing else would tell two lists apart.
    private static Gen<string> Pages(string[] parts, string last)
    {
        var isFrontMatter = parts.ToLookup(part => part.StartsWith("---", StringComparison.Ordinal));
        var front = Gen.OneOf(Gen.Const(""), Gen.OneOf<string>(isFrontMatter[true].ToArray()));
        return Gen.Select(front, Gen.OneOf<string>(isFrontMatter[false].ToArray()).Array[1, 3], (head, body) =>
            $"{head}\n\n{string.Concat(body.Select((part, i) => $"# Part {i}\n\n{part}\n\n"))}# End {last}\n".TrimStart('\n'));
    }
}
