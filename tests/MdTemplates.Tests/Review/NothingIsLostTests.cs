using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Tables;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;
using MdTemplates.Tests.Binding.Patching;
using YamlDotNet.Serialization;

namespace MdTemplates.Tests.Review;

/// <summary>A clean result renders to what the edited document means. Markdig's HTML is the judge, not the engine's tokens.</summary>
public sealed class NothingIsLostTests
{
    // Set the variable for a longer search.
    private static readonly int Rounds = int.Parse(Environment.GetEnvironmentVariable("MDT_TEST_ROUNDS") ?? "60", CultureInfo.InvariantCulture);

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UseYamlFrontMatter().UsePipeTables(new PipeTableOptions { UseGfmRules = true }).UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).Build();

    private static readonly string[] Marks =
        ["*", "**", "_", "`", "~~", "[", "]", "](x)", "|", "\\", "#", "<b>", "<!--", "&amp;", "\n", "\n\n", " ", "7", "é", " otter ", "\n- ", "\n> ", "\n```\n", "\n---\n"];

    private static readonly string[] LineStarts = ["# ", "## ", "- ", "1. ", "> ", "  ", "    "];

    public static TheoryData<string> Names => [.. ReadyTemplate.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_clean_result_means_what_the_document_does(string name)
    {
        var page = ReadyTemplate.Load(name);
        var (rendered, random, judged) = (page.Markdown, new Random(3), 0);
        List<string> faults = [];
        for (var round = 0; round < Rounds; round++)
        {
            var edited = Enumerable.Range(0, random.Next(1, 4)).Aggregate(rendered, (text, _) => Edit(text, random));
            var result = page.Sync(edited);
            if (result.Status == ResultStatus.Clean && result.Diagnostics.Count == 0)
            {
                judged++;
                var (expected, actual) = (MeaningOf(edited), MeaningOf(page.Template.Render(result.Data)));
                if (expected != actual)
                {
                    var from = Math.Max(0, expected.AsSpan().CommonPrefixLength(actual) - 30);
                    faults.Add($"Round {round}: {JsonSerializer.Serialize(edited)}\n  edited: {string.Concat(expected.Skip(from).Take(90))}\n  stored: {string.Concat(actual.Skip(from).Take(90))}");
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(judged > Rounds / 10, $"Only {judged} results were clean.");
    }

    private static string Edit(string text, Random random)
    {
        var at = random.Next(text.Length);
        return random.Next(6) switch
        {
            0 => text.Remove(at, Math.Min(random.Next(1, 12), text.Length - at - 1)),
            1 or 2 => text.Insert(at, Marks[random.Next(Marks.Length)]),
            3 => text.Insert(text.LastIndexOf('\n', at) + 1, LineStarts[random.Next(LineStarts.Length)]),
            4 => Rearrange(text, "\n", random),
            _ => Rearrange(text, "\n\n", random),
        };
    }

    // Deletes, copies or moves one line or block.
    private static string Rearrange(string text, string separator, Random random)
    {
        var parts = text.Split(separator).ToList();
        var (index, action) = (random.Next(parts.Count), random.Next(3));
        var part = parts[index];
        if (action != 0 && parts.Count > 1)
        {
            parts.RemoveAt(index);
        }

        if (action != 1)
        {
            parts.Insert(random.Next(parts.Count + 1), part);
        }

        return string.Join(separator, parts);
    }

    // What is left out is spelling: white space, tightness, where one list ends and the next starts, and letter case in headings.
    private static string MeaningOf(string markdown)
    {
        var document = Markdown.Parse(markdown.TrimStart(), Pipeline);
        var html = FieldsOf(document) + document.ToHtml(Pipeline).Replace("<br />", "<br>");
        html = Regex.Replace(html, "<(h[1-6]|th)>.*?</\\1>", heading => heading.Value.ToUpperInvariant());
        html = Regex.Replace(html, "</?(ul|ol)\\b[^>]*>", " ");
        html = Regex.Replace(html, "\\s+</code></pre>", "</code></pre>");
        html = Regex.Replace(html, "</?p>", "¶");
        html = Regex.Replace(html, "[\\s¶]*(</?(li|blockquote|pre|h[1-6]|hr|br|table|td|th)\\b[^>]*>)[\\s¶]*", "$1", RegexOptions.IgnoreCase);
        html = Regex.Replace(html, "\\s*¶[\\s¶]*", "¶");
        return Regex.Replace(WebUtility.HtmlDecode(html), "\\s+", " ").Trim(' ', '¶');
    }

    // Front matter has no HTML, and the order of its keys is spelling.
    private static string FieldsOf(MarkdownDocument document) => document.FirstOrDefault() is YamlFrontMatterBlock frontMatter
        ? JsonSerializer.Serialize(new Deserializer().Deserialize<SortedDictionary<string, object>>(frontMatter.Lines.ToString()))
        : "";
}
