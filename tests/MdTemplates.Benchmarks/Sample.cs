using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Benchmarks;

/// <summary>A template with seeded data, and its page.</summary>
internal sealed class Sample
{
    private static readonly string[] Words = ("the a of and to in is that for with on as at by from harbour tide vessel anchor channel cargo crew beacon current passage "
        + "weather chart bearing mooring pilot draught berth signal northern shallow steady loaded marked expected carries follows records describes").Split(' ');

    private Sample(string source, JsonObject data)
    {
        (Source, Data, Template) = (source, data, MarkdownTemplate.Parse(source));
        Page = Template.Render(data);
    }

    public string Source { get; }

    public JsonObject Data { get; }

    public MarkdownTemplate Template { get; }

    public string Page { get; }

    /// <summary>With 16 rows it is about 2 KB.</summary>
    public static Sample Schema(int rows, int seed = 1)
    {
        var random = new Random(seed);
        var properties = Enumerable.Range(0, rows).Select(row => new JsonObject
        {
            ["$id"] = $"port:{row}",
            ["name"] = $"{Words[random.Next(15, Words.Length)]}{random.Next(1_000_000)}",
            ["type"] = row % 4 == 0 ? "Text | URL" : "Number",
            ["description"] = Sentence(random, 13),
        });
        return new Sample(
            "# {type.label}\n\n## Description\n\n{type.comment}\n\n## Properties\n\n"
            + "<Table rows={type.properties} columns={['name', 'type', 'description']} />\n\n## Parent Type\n\n{type.subClassOf}\n",
            new JsonObject { ["type"] = new JsonObject { ["label"] = "Berth", ["comment"] = Sentence(random, 30), ["subClassOf"] = "Place", ["properties"] = new JsonArray([.. properties]) } });
    }

    /// <summary>Wrapped paragraphs with emphasis and links, and now and then a heading, a list or a fence.</summary>
    public static Sample Post(int length, int seed = 1)
    {
        var (random, body) = (new Random(seed), new StringBuilder());
        for (var block = 0; body.Length < length; block++)
        {
            body.Append((block % 9) switch
            {
                3 => $"## {Sentence(random, 4).TrimEnd('.')}",
                5 => $"- {Sentence(random, 8)}\n- {Sentence(random, 8)}\n- {Sentence(random, 8)}",
                7 => $"```sh\nberth list --port {block}\nberth book --day monday\n```",
                _ => $"{Sentence(random, 12)}\nIt is *always* in [the tables](/tables/{block}) and `chart{block}`.\n{Sentence(random, 12)}\n{Sentence(random, 12)}\n{Sentence(random, 12)}",
            }).Append("\n\n");
        }

        return new Sample(
            "# {title}\n\n*By {author}, published {date}*\n\n> {summary}\n\n{content}\n",
            new JsonObject { ["title"] = "Reading the tide tables", ["author"] = "the harbour office", ["date"] = "2031-05-06", ["summary"] = Sentence(random, 12), ["content"] = body.ToString().TrimEnd() });
    }

    /// <summary>The page as an editor might save it: other bullets, emphasis, fences, headings and table padding, and no wrapping.</summary>
    public static string Respelled(string page)
    {
        page = Regex.Replace(page, @"(?<=\.)\n(?=[A-Z])", " ").Replace('*', '_').Replace("\n- ", "\n* ").Replace("```", "~~~").Replace(" | ", "   | ");
        return Regex.Replace(page, "(?m)^## (.*)$", "$1\n---");
    }

    /// <summary>The page with one word in its middle replaced.</summary>
    public static string WithOneEdit(string page) => new Regex(" the ").Replace(page, " every ", count: 1, startat: page.Length / 2);

    private static string Sentence(Random random, int words)
    {
        var text = string.Join(' ', random.GetItems(Words, words));
        return $"{char.ToUpperInvariant(text[0])}{text[1..]}.";
    }
}
