using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Files;

namespace MdTemplates.Cli.Commands;

/// <summary>The arguments of one <c>mdt sync</c>, which can be written back as a command line.</summary>
internal sealed record SyncRequest(string Template, string Data, string Document)
{
    public string? Syntax { get; init; }

    public string? Section { get; init; }

    public string? Culture { get; init; }

    public IReadOnlyList<string> PassThrough { get; init; } = [];

    public string? Base { get; init; }

    public EditedBy EditedBy { get; init; }

    public IReadOnlyList<string> Only { get; init; } = [];

    public IReadOnlyList<string> Accept { get; init; } = [];

    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Keys { get; init; }

    public IReadOnlyList<string> SameItems { get; init; } = [];

    public IReadOnlyList<string> NewItems { get; init; } = [];

    public double MinimumConfidence { get; init; }

    public IReadOnlyList<string> ModelFlags { get; init; } = [];

    public string? ModelAnswer { get; init; }

    public bool Write { get; init; }

    public bool Partial { get; init; }

    /// <summary>The same request, with its paths spelled as those of changes are.</summary>
    public SyncRequest WithPathsOf(JsonNode? data)
    {
        var request = this with
        {
            Only = ChangePaths.Normalize(Only, data),
            Accept = ChangePaths.Normalize(Accept, data),
            SameItems = ChangePaths.Normalize(SameItems, data),
            NewItems = ChangePaths.Normalize(NewItems, data),
        };
        return request.SameItems.Intersect(request.NewItems).FirstOrDefault() is { } twice
            ? throw Failures.Usage($"'{twice}' is given to both --same and --new.", "mdt sync")
            : request;
    }

    public List<string> Words()
    {
        List<string> words = ["mdt", "sync", Template, Data, Document];
        if (Syntax is not null)
            words.AddRange("--syntax", Syntax);
        if (Section is not null)
            words.AddRange("--section", Section);
        if (Culture is not null)
            words.AddRange("--culture", Culture);
        if (Base is not null)
            words.AddRange("--base", Base);
        if (EditedBy != EditedBy.Auto)
            words.AddRange("--edited-by", EditedByName.Of(EditedBy));
        if (MinimumConfidence > 0)
            words.AddRange("--min-confidence", MinimumConfidence.ToString(CultureInfo.InvariantCulture));

        words.AddRange(PassThrough.SelectMany(name => (string[])["--pass-through", name]));
        words.AddRange(ModelFlags);
        words.AddRange(Only.SelectMany(path => (string[])["--only", path]));
        words.AddRange(Accept.SelectMany(path => (string[])["--accept", path]));
        words.AddRange(Keys?.SelectMany(key => (string[])["--key", $"{key.Key}={string.Join(',', key.Value)}"]) ?? []);
        words.AddRange(SameItems.SelectMany(path => (string[])["--same", path]));
        words.AddRange(NewItems.SelectMany(path => (string[])["--new", path]));
        if (ModelAnswer is not null)
            words.AddRange("--ai-answer", ModelAnswer);
        if (Write)
            words.Add("--write");
        if (Partial)
            words.Add("--partial");

        return words;
    }
}
