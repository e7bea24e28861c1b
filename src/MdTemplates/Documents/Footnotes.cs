using System.Text.RegularExpressions;

namespace MdTemplates.Documents;

/// <summary>Finds footnotes in tokens, where they are plain text, so that they are the same after an editor has escaped them.</summary>
internal static partial class Footnotes
{
    public const string MarkStart = "[^";

    /// <summary>Turns the paragraph just written into definitions, if it is one or more footnotes.</summary>
    public static void Float(TokenWriter writer, int paragraph)
    {
        if (writer.Count <= paragraph || !writer.Tokens[(paragraph + 1)..].StartsWith(MarkStart))
        {
            return;
        }

        var text = writer.Tokens[(paragraph + 1)..^1].ToString();
        var labels = Label().Matches(text);
        if (labels is not [{ Index: 0 }, ..])
        {
            return;
        }

        for (var i = 0; i < labels.Count; i++)
        {
            var isLast = i + 1 == labels.Count;
            var (start, end) = (labels[i].Index, isLast ? text.Length : labels[i + 1].Index);
            var sourceEnd = writer.Source.AsSpan(0, writer.Places.Start(paragraph + 1 + end)).TrimEnd().Length;
            var content = text[(start + labels[i].Length)..end].Trim(' ');
            writer.Definitions.Add(
                new Definition(Definition.LabelOf(labels[i].Groups[1].Value), content, writer.Places.Start(paragraph + 1 + start), sourceEnd));
        }

        writer.DropBlock(paragraph);
    }

    /// <summary>Puts the floated footnotes in order among the links' definitions, and finds their marks.</summary>
    public static void Finish(TokenWriter writer)
    {
        if (!writer.Definitions.Exists(definition => definition.IsFootnote))
        {
            return;
        }

        writer.Definitions.Sort((first, second) => first.Start.CompareTo(second.Start));
        var byLabel = writer.Definitions.ToLookup(definition => definition.Label);
        foreach (var mark in Mark().EnumerateMatches(writer.Tokens))
        {
            var label = Definition.LabelOf(writer.Tokens.Slice(mark.Index + 1, mark.Length - 2).ToString());
            byLabel[label].FirstOrDefault()?.Uses.Add(writer.Places.Start(mark.Index));
        }
    }

    [GeneratedRegex(@"\[\^[^\]\s]{1,100}\]")]
    public static partial Regex Mark();

    // An editor that knows no footnotes joins those on neighbouring lines.
    [GeneratedRegex(@"(?<=^| )\[(\^[^\]\s]{1,100})\]:")]
    private static partial Regex Label();
}
