using MdTemplates.Documents;

namespace MdTemplates.Compilation;

/// <summary>Reads off a skeleton how the template's pages must, and may, be parsed.</summary>
internal static class Flavors
{
    private static readonly char Value = Skeleton.Placeholder[0];

    /// <summary>Containers count only when a value's line touches a marker's: elsewhere, it is better that joined lines mean the same.</summary>
    public static Flavor OfContainers(string skeleton)
    {
        var lines = Array.ConvertAll(skeleton.Split('\n'), line => line.TrimStart(' ', '\t', '>').TrimEnd());
        bool IsBody(int line) => line >= 0 && line < lines.Length && lines[line].Contains(Value) && SiteSyntax.ContainerMarker(lines[line]) == 0;
        bool TouchesValue(int line) => IsBody(lines[line].EndsWith(":::", StringComparison.Ordinal) ? line - 1 : line + 1);

        var markers = Enumerable.Range(0, lines.Length).Where(line => SiteSyntax.ContainerMarker(lines[line]) > 0).ToList();
        var hasTitles = markers.Exists(line => SiteSyntax.ContainerMarker(lines[line]) < lines[line].Length);
        return !markers.Exists(TouchesValue) ? Flavor.None : hasTitles ? Flavor.Containers | Flavor.TitledContainers : Flavor.Containers;
    }

    /// <summary>A template that writes entries with no blank line between them also takes one that is typed after a blank line.</summary>
    public static Flavor OfEntries(string skeleton)
    {
        static bool HasSeveral(string paragraph) => paragraph.Split(SiteSyntax.DefinitionStart) is [_, var between, _, ..] && between.Contains('\n');

        var entries = Array.FindAll(skeleton.Split("\n\n"), paragraph => SiteSyntax.IsDefinitionEntry(paragraph));
        return entries.Length > 0 && Array.TrueForAll(entries, HasSeveral) ? Flavor.JoinedEntries : Flavor.None;
    }

    /// <summary>The leniencies that could change the template's own tokens, which the pattern would then miss.</summary>
    public static Flavor RuledOutBy(Document skeleton)
    {
        var tokens = skeleton.Tokens;
        var ruledOut = tokens.AsSpan().ContainsAny(Scripts.DirectionMarks) ? Flavor.NoDirectionMarks : Flavor.None;
        for (var at = 1; at + 1 < tokens.Length; at++)
        {
            ruledOut |= tokens[at] switch
            {
                '~' => Flavor.SingleTilde,
                '\n' when tokens.AsSpan(0, at).TrimEnd(Value) is [.., ' ' or '\t'] => Flavor.TrimmedCode,
                ' ' when CanBeIdeograph(tokens[at - 1]) && CanBeIdeograph(tokens[at + 1]) && skeleton.IsLineEnd(at) => Flavor.JoinedIdeographs,
                Token.Link when tokens[at + 1] == Value || tokens[at + 1] is Token.Emphasis or Token.Strong or Token.Strike => Flavor.EmphasisAroundLinks,
                _ => Flavor.None,
            };
        }

        return ruledOut;
    }

    private static bool CanBeIdeograph(char token) => token == Value || Scripts.IsIdeograph(token);
}
