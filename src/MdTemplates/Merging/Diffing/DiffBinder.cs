using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Merging.Diffing;

/// <summary>Drafts the edits that turn one data tree into another.</summary>
internal sealed class DiffBinder(ApplyOptions options)
{
    private static readonly Proposal Differs = new(null, Evidence.Compared, default);

    public void Bind(Draft draft, JsonNode? changed) => Bind(draft, changed, options.KeepMissing);

    private void Bind(Draft draft, JsonNode? changed, bool keepMissing)
    {
        if (draft.Exists && JsonNode.DeepEquals(draft.Original, changed))
        {
            return;
        }

        if (changed is JsonObject members && (draft.Original is JsonObject || (draft.Original is null && IsPartlyChosen(draft))))
        {
            foreach (var (name, value) in members)
            {
                Bind(draft[new PathStep(name)], value, keepMissing);
            }

            foreach (var (name, _) in keepMissing ? [] : (draft.Original as JsonObject ?? []).Where(member => !members.ContainsKey(member.Key)))
            {
                draft[new PathStep(name)].Remove(Differs);
            }
        }
        else if (changed is JsonArray items && draft.Original is JsonArray old)
        {
            BindItems(draft, old, items, keepMissing);
        }
        else
        {
            draft.Propose(Differs with { Value = changed });
        }
    }

    // A new object is one change, unless a path picks something inside it.
    private bool IsPartlyChosen(Draft draft) => options.Paths?.Any(path => path != draft.Path && DataPath.IsWithin(path, draft.Path)) == true;

    private void BindItems(Draft list, JsonArray old, JsonArray items, bool keepMissing)
    {
        Draft Added(JsonNode? value)
        {
            var item = list.Add(Differs);
            item.Propose(Differs with { Value = value });
            return item;
        }

        var all = Enumerable.Range(0, old.Count).Select(index => list[new PathStep(index)]).ToList();
        if (options.Arrays is ArrayStrategy.Append or ArrayStrategy.Prepend)
        {
            var added = items.Select(Added).ToList();
            list.Order(new Ordering(options.Arrays == ArrayStrategy.Append ? [.. all, .. added] : [.. added, .. all], new Dictionary<Draft, Proposal>()));
            return;
        }

        var isMerge = options.Arrays == ArrayStrategy.MergeByIdentity;
        var diff = new ListDiff(old, items, isPartial: isMerge || keepMissing);
        var partners = diff.Partners.Select((partner, index) => isMerge && diff.Pairs[index].Basis < PairBasis.Equal ? -1 : partner).ToList();
        var drafts = partners.Select((partner, index) => partner < 0 ? Added(items[index]) : all[partner]).ToList();
        foreach (var index in Enumerable.Range(0, items.Count).Where(index => partners[index] >= 0))
        {
            Bind(drafts[index], items[index], keepMissing || isMerge);
        }

        foreach (var removed in isMerge ? [] : diff.Removed)
        {
            all[removed].Remove(Differs);
        }

        list.Order(isMerge
            ? new Ordering([.. all, .. drafts.Where(item => item.Addition is not null)], new Dictionary<Draft, Proposal>())
            : new Ordering(drafts, diff.Moved.ToDictionary(index => drafts[index], _ => Differs)));
    }
}
