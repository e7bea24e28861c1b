using System.CommandLine;
using MdTemplates.Conventions;
using MdTemplates.Conventions.Nodes;

namespace MdTemplates.Cli.Commands;

/// <summary>The option <c>--marker</c>, which replaces one of the texts that delimit a node.</summary>
internal sealed class MarkerOption : Option<string[]>
{
    private static readonly Dictionary<string, Func<NodeMarkers, string, NodeMarkers>> Setters = new()
    {
        ["node-start"] = (markers, text) => markers with { NodeStart = text },
        ["node-end"] = (markers, text) => markers with { NodeEnd = text },
        ["metadata-start"] = (markers, text) => markers with { MetadataStart = text },
        ["metadata-end"] = (markers, text) => markers with { MetadataEnd = text },
        ["content-start"] = (markers, text) => markers with { ContentStart = text },
        ["content-end"] = (markers, text) => markers with { ContentEnd = text },
        ["children-start"] = (markers, text) => markers with { ChildrenStart = text },
        ["children-end"] = (markers, text) => markers with { ChildrenEnd = text },
    };

    public MarkerOption()
        : base("--marker")
    {
        HelpName = "NAME=TEXT";
        Description = $"With --as nodes, the text of a marker: {Names}. Repeatable.";
    }

    private static string Names => string.Join(", ", Setters.Keys);

    /// <summary>Null when the option is not given.</summary>
    public NodeMarkers? Read(ParseResult line)
    {
        var markers = new NodeMarkers();
        HashSet<string> given = [];
        foreach (var setting in line.GetValue(this) ?? [])
        {
            if (setting.Split('=', 2) is not [var name, var text] || !Setters.TryGetValue(name, out var set) || !given.Add(name))
                throw Failures.Usage($"{Name} is '{setting}'; expected NAME=TEXT, once for each of {Names}.");

            markers = set(markers, text);
        }

        try
        {
            MarkerSet.Of(markers);
        }
        catch (ArgumentException)
        {
            throw Failures.Usage($"Each {Name} must be one line of text that differs from the other markers.");
        }

        return given.Count > 0 ? markers : null;
    }
}
