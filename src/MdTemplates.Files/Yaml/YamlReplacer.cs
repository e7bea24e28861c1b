using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Data.Yaml;
using MdTemplates.Text;
using YamlDotNet.Core;

namespace MdTemplates.Files.Yaml;

/// <summary>Replaces one value as a whole, in its old style where the new one allows that.</summary>
internal sealed class YamlReplacer(YamlSource source, YamlWriter writer)
{
    private readonly string text = source.Text;

    public IEnumerable<TextEdit> Replace(YamlEntry entry, JsonNode? after, int column, bool inFlow)
    {
        var old = entry.Value;
        var isText = JsonText.IsString(after, out var words);
        if (isText && old.Scalar is not null && source.LineEnd(old.ContentStart) < old.End && Splice(old, words!, column, inFlow) is { } splices)
        {
            return splices;
        }

        var keepsProperties = KeptTag(old, after).Length > 0 || isText && old.Scalar is not null && !text.AsSpan(old.Start..old.ContentStart).ContainsAny('!', '#') || old.Start == old.ContentStart;
        var isPlainSwap = !old.IsBlockCollection && !old.IsBlockScalar;
        var staysInline = inFlow || !JsonText.ValuesOf(after).Any() || (old.IsFlow && (old.Entries.Count > 0 || JsonText.ValuesOf(after).All(item => item is JsonValue)));
        if (isPlainSwap && staysInline && !(isText && !inFlow && old.Style is ScalarStyle.Plain && words!.Contains('\n') && HasRoomBelow(old, column)))
        {
            var start = keepsProperties ? old.ContentStart : old.Start;
            var lead = (start > 0 && !char.IsWhiteSpace(text[start - 1]) && (start == entry.Slot && start != entry.Start || old.Scalar == "") ? " " : "") + (start == old.ContentStart ? "" : AnchorOf(old));
            return [new TextEdit(start, old.End, lead + YamlWriter.Inline(after, old, inFlow))];
        }

        return column < 0 ? [new TextEdit(old.ContentStart, old.End, writer.Collection(after, old, 0))] : [Restyle(entry, after, column)];
    }

    private static string AnchorOf(YamlSyntax value) => value.Anchor is null ? "" : $"&{value.Anchor} ";

    // The tag after a space, or nothing: it would turn a value of another type back into its own.
    private string KeptTag(YamlSyntax old, JsonNode? after)
    {
        var tag = Regex.Match(text[old.Start..old.ContentStart], @"^(?:&\S+\s+)?(!\S*)").Groups[1].Value;
        var fits = tag switch
        {
            "" or "!!null" => false,
            "!!int" => after?.GetValueKind() == JsonValueKind.Number && !after.ToJsonString().AsSpan().ContainsAny(".eE"),
            "!!float" => after?.GetValueKind() == JsonValueKind.Number,
            "!!bool" => after?.GetValueKind() is JsonValueKind.True or JsonValueKind.False,
            "!!timestamp" => JsonText.IsString(after, out var date) && OlderTypes.IsTimestamp(date),
            _ when old.Scalar is not null => JsonText.IsString(after, out _),
            _ => old.IsMapping ? after is JsonObject : after is JsonArray,
        };
        return fits ? $" {tag}" : "";
    }

    // The value takes up other lines than it did. The comment on the entry's own line stays there.
    private TextEdit Restyle(YamlEntry entry, JsonNode? after, int column)
    {
        var old = entry.Value;
        var lineEnd = source.LineEnd(entry.Slot);
        var searchFrom = old.IsBlockScalar || old.ContentStart > lineEnd ? entry.Slot : old.End;
        var comment = searchFrom <= lineEnd && text.IndexOf(" #", searchFrom, lineEnd - searchFrom, StringComparison.Ordinal) is >= 0 and var hash && !(old.IsBlockCollection && old.ContentStart < lineEnd)
            ? text[text.AsSpan(0, hash).TrimEnd(' ').Length..lineEnd]
            : "";
        var end = source.LineEnd(old.End);
        var canBeBlockText = HasRoomBelow(old, column) || old.IsBlockScalar;
        var bodyColumn = old.IsBlockScalar && old.End > source.LineEnd(old.ContentStart) ? source.Column(source.SkipBlanks(source.LineEnd(old.ContentStart))) : (int?)null;
        var properties = (old.Anchor is null ? "" : $" &{old.Anchor}") + KeptTag(old, after);
        var lines = writer.Value(after, old, column, isItem: entry.Key is null && comment.Length == 0 && properties.Length == 0, canBeBlockText, bodyColumn);
        var firstEnd = lines.IndexOf(source.NewLine, StringComparison.Ordinal) is >= 0 and var found ? found : lines.Length;
        return new TextEdit(entry.Slot, end, properties + lines[..firstEnd] + comment + lines[firstEnd..]);
    }

    // A block of text would swallow a comment after it, or indented lines below it.
    private bool HasRoomBelow(YamlSyntax value, int column) =>
        source.SkipBlanks(value.End) is var next && (next == text.Length ? text.Length > value.End : next > source.LineEnd(value.End) && source.Column(next) <= column);

    // In a text of several lines, only the changed words are replaced, so that its wrapping stays.
    private List<TextEdit>? Splice(YamlSyntax old, string words, int column, bool inFlow)
    {
        var bodyStart = old.IsBlockScalar ? source.LineEnd(old.ContentStart) : old.ContentStart + (old.Style == ScalarStyle.Plain ? 0 : 1);
        var offsets = new int[old.Scalar!.Length + 1];
        for (int i = 0, at = bodyStart; i < old.Scalar.Length; i++)
        {
            var isBlank = char.IsWhiteSpace(old.Scalar[i]);
            var found = isBlank ? at : text.IndexOf(old.Scalar[i], at, old.End - at);
            (offsets[i], at) = found < 0 ? (at, at) : (found, found + (isBlank ? 0 : 1));
            offsets[i + 1] = at;
        }

        var edits = TextDiff.Hunks(old.Scalar, words).ConvertAll(hunk => new TextEdit(
            offsets[hunk.OldStart],
            hunk.OldEnd > hunk.OldStart && !char.IsWhiteSpace(old.Scalar[hunk.OldEnd - 1]) ? offsets[hunk.OldEnd - 1] + 1 : offsets[hunk.OldEnd],
            words[hunk.NewStart..hunk.NewEnd]));
        var trial = $"{new string(' ', Math.Max(0, column))}key: {TextEdit.Apply(text, old.ContentStart, old.End, edits)}\n";
        try
        {
            var isSafe = !edits.Exists(edit => edit.Text.Contains('\n'))
                && (old.Style != ScalarStyle.Plain || YamlScalar.IsSafePlain(words.Replace('\n', ' '), inFlow));
            return isSafe && JsonText.IsString(YamlReader.Read(trial)?["key"], out var read) && read == words ? edits : null;
        }
        catch (YamlReadException)
        {
            return null;
        }
    }
}
