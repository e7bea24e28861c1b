using System.Globalization;
using MdTemplates.Files;

namespace MdTemplates.Cli.Commands;

/// <summary>The arguments of one <c>mdt sync</c>, which can be written back as a command line.</summary>
internal sealed record SyncRequest(string Template, string Data, string Document)
{
    public string? Syntax { get; init; }

    public string? Section { get; init; }

    public string? Base { get; init; }

    public EditedBy EditedBy { get; init; }

    public IReadOnlyList<string> Only { get; init; } = [];

    public IReadOnlyList<string> Accept { get; init; } = [];

    public double MinimumConfidence { get; init; }

    public IReadOnlyList<string> ModelFlags { get; init; } = [];

    public bool Write { get; init; }

    public bool Partial { get; init; }

    public List<string> Words()
    {
        List<string> words = ["mdt", "sync", Template, Data, Document];
        if (Syntax is not null)
            words.AddRange("--syntax", Syntax);
        if (Section is not null)
            words.AddRange("--section", Section);
        if (Base is not null)
            words.AddRange("--base", Base);
        if (EditedBy != EditedBy.Auto)
            words.AddRange("--edited-by", EditedByName.Of(EditedBy));
        if (MinimumConfidence > 0)
            words.AddRange("--min-confidence", MinimumConfidence.ToString(CultureInfo.InvariantCulture));

        words.AddRange(ModelFlags);
        words.AddRange(Only.SelectMany(path => (string[])["--only", path]));
        words.AddRange(Accept.SelectMany(path => (string[])["--accept", path]));
        if (Write)
            words.Add("--write");
        if (Partial)
            words.Add("--partial");

        return words;
    }
}
