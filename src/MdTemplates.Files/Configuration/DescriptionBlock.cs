using System.Text.RegularExpressions;
using MdTemplates.Conventions.Nodes;
using MdTemplates.Documents;

namespace MdTemplates.Files.Configuration;

/// <summary>The lines from <c>@description-start</c> or <c>@description-start-replace</c> to <c>@description-end</c>.</summary>
/// <param name="Start">Where its first directive starts in the file.</param>
/// <param name="End">Where its last one ends.</param>
/// <param name="Text">What stands between them.</param>
/// <param name="Replaces">It takes the place of the description so far.</param>
internal sealed record DescriptionBlock(int Start, int End, string Text, bool Replaces)
{
    // Four spaces would make it code. A line with anything else on it is matched only to explain a fault.
    private static readonly Regex Line = new(@"(?<=^|[\r\n])(?<indent> {0,3})@description-(?<name>start-replace|start|end)?(?<rest>[^\r\n]*)");

    public static IEnumerable<DescriptionBlock> In(SettingsFile file)
    {
        var code = new CodeStretches(file.Text);
        Match? start = null;

        // The first line since the last directive that looks like one, but is text.
        Match? lookalike = null;
        FileException Fault(FileException otherwise) => lookalike is null ? otherwise
            : IsDirective(lookalike) ? SettingsMessages.DirectiveAsText(file, lookalike.Index)
            : SettingsMessages.UnknownDirective(file, lookalike.Index);

        foreach (var line in Line.Matches(file.Text).Cast<Match>())
        {
            if (!IsDirective(line) || code.Contains(line.Index) || line.Groups["indent"].Length > start?.Groups["indent"].Length)
            {
                lookalike ??= line;
                continue;
            }

            if (line.Groups["name"].Value != "end")
            {
                start = start is null ? line : throw Fault(SettingsMessages.OpenDescription(file, start.Index));
            }
            else
            {
                yield return Between(start ?? throw Fault(SettingsMessages.StrayDescriptionEnd(file, line.Index)), line, file.Text);
                start = null;
            }

            lookalike = null;
        }

        if (start is not null)
        {
            throw Fault(SettingsMessages.OpenDescription(file, start.Index));
        }
    }

    private static bool IsDirective(Match line) => line.Groups["name"].Success && line.Groups["rest"].ValueSpan.Trim(" \t").IsEmpty;

    private static DescriptionBlock Between(Match start, Match end, string text) => new(
        start.Index,
        end.Index + end.Length,
        text[(start.Index + start.Length)..end.Index].ReplaceLineEnds().Trim('\n'),
        Replaces: start.Groups["name"].Value == "start-replace");
}
