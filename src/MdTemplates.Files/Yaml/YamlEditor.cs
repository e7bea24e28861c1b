using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using MdTemplates.Text;

namespace MdTemplates.Files.Yaml;

/// <summary>Finds the edits of a YAML text that change one value into another, and leave every other byte alone.</summary>
internal sealed class YamlEditor(YamlSource source, YamlWriter writer)
{
    private readonly string text = source.Text;

    /// <param name="entry">Holds the value.</param>
    /// <param name="before">What it is.</param>
    /// <param name="after">What it is to be.</param>
    /// <param name="column">The entry's column; -1 for the root.</param>
    /// <param name="inFlow">The entry is inside brackets.</param>
    public IEnumerable<TextEdit> Edit(YamlEntry entry, JsonNode? before, JsonNode? after, int column, bool inFlow)
    {
        var value = entry.Value;
        if (EntryMap.IsSame(before, after))
        {
            return [];
        }

        if (value.Entries.Count == 0 || (before, after) is not ((JsonArray, JsonArray) or (JsonObject, JsonObject)) || YamlPlan.Of(value, before!, after!) is not { Count: > 0 } plan)
        {
            return new YamlReplacer(source, writer).Replace(entry, after, column, inFlow);
        }

        if (plan.Count == value.Entries.Count && plan.Select((planned, index) => planned.Old == index).All(isInPlace => isInPlace))
        {
            return plan.SelectMany(planned => EditEntry(value, planned));
        }

        return value.IsFlow && text[value.ContentStart] is not ('[' or '{')
            ? new YamlReplacer(source, writer).Replace(entry, after, column, inFlow)
            : [value.IsFlow ? RebuildFlow(value, plan) : RebuildBlock(value, plan, entry.Slot)];
    }

    private IEnumerable<TextEdit> EditEntry(YamlSyntax collection, YamlPlan planned)
    {
        var entry = collection.Entries[planned.Old];
        var edits = Edit(entry, planned.Before, planned.After, source.Column(entry.Start), collection.IsFlow);
        return entry.Key is { } key && planned.Name != entry.Name
            ? edits.Prepend(new TextEdit(key.ContentStart, key.End, YamlWriter.Text(planned.Name!, key.Style, collection.IsFlow)))
            : edits;
    }

    // An entry takes its comments along. Blank lines, and the comments between them, stay where they are.
    private TextEdit RebuildBlock(YamlSyntax collection, List<YamlPlan> plan, int slot)
    {
        var column = source.Column(collection.ContentStart);
        List<(int Start, int End)> places = [];
        foreach (var (entry, next) in collection.Entries.Zip(collection.Entries.Skip(1).Select(entry => entry.Start).Append(text.Length)))
        {
            places.Add((source.WithCommentsAbove(entry.Start, places.Count > 0 ? places[^1].End : slot), Math.Min(next, source.WithCommentsBelow(entry.Value.End, column))));
        }

        string GapBefore(int old) => old == 0 ? "" : text[places[old - 1].End..places[old].Start];
        var usualGap = places.Count > 1 && Enumerable.Range(1, places.Count - 1).All(old => GapBefore(old) == GapBefore(1)) && !GapBefore(1).Contains('#') ? GapBefore(1) : source.Break(column);
        var kept = new Queue<int>(plan.Select(planned => planned.Old).Where(old => old >= 0).Order());
        var (result, passed, model) = (new StringBuilder(), 0, collection.Entries[0]);

        // The gaps of removed entries go with them, unless they hold comments.
        string GapsUpTo(int old)
        {
            var gaps = string.Concat(Enumerable.Range(passed, old - passed).Select(GapBefore).Where(gap => gap.Contains('#')).Select(gap => gap.TrimEnd(' ')[..^source.NewLine.Length]));
            passed = old + 1;
            return gaps;
        }

        foreach (var planned in plan)
        {
            var gap = planned.Old >= 0 && kept.Dequeue() is var place ? GapsUpTo(place) + (place == 0 ? usualGap : GapBefore(place)) : usualGap;
            model = planned.Old >= 0 ? collection.Entries[planned.Old] : model;
            result.Append(result.Length == 0 ? gap.TrimStart() : gap).Append(planned.Old >= 0
                ? TextEdit.Apply(text, places[planned.Old].Start, places[planned.Old].End, EditEntry(collection, planned))
                : writer.Entry(planned.Name, planned.After, model, column));
        }

        return new TextEdit(places[0].Start, places[^1].End, result.Append(GapsUpTo(places.Count)).ToString());
    }

    private TextEdit RebuildFlow(YamlSyntax collection, List<YamlPlan> plan)
    {
        var entries = collection.Entries.ConvertAll(entry => new CommaEntry(entry.Start, entry.Value.End, source.SkipTrivia(entry.Value.End) is var next && text[next] == ',' ? next : null));
        var model = collection.Entries[0];
        var texts = plan.ConvertAll(planned =>
        {
            model = planned.Old >= 0 ? collection.Entries[planned.Old] : model;
            return (planned.Old, planned.Old >= 0 ? TextEdit.Apply(text, model.Start, model.Value.End, EditEntry(collection, planned)) : YamlWriter.FlowEntry(planned.Name, planned.After, model));
        });
        var gaps = new CommaGaps(text, collection.ContentStart..collection.End, entries, lineComment: "#", isSpaced: true);
        return new TextEdit(collection.ContentStart, collection.End, gaps.Join(texts, source.NewLine));
    }
}
