using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Conventions.Nodes;

/// <summary>Where a text has fences and code spans, inside which a marker is text.</summary>
internal sealed class CodeStretches
{
    private readonly List<(int Start, int End)> stretches = [];

    public CodeStretches(string markdown)
    {
        if (!MayBeIn(markdown) || Document.TryParse(markdown) is not { } document)
        {
            return;
        }

        for (var token = 0; token < document.Tokens.Length; token++)
        {
            if (document[token] is Token.Code or Token.CodeSpan && markdown.AsSpan(document.Start(token)) is ['`' or '~', ..])
            {
                stretches.Add(document.SourceOf(document.Node(token)));
            }
        }
    }

    public static bool MayBeIn(ReadOnlySpan<char> markdown) => markdown.Contains('`') || markdown.Contains("~~~", StringComparison.Ordinal);

    public bool Contains(int offset)
    {
        var next = Search.First(stretches.Count, i => stretches[i].End > offset);
        return next < stretches.Count && stretches[next].Start <= offset;
    }
}
