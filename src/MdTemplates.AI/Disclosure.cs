using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.AI;

/// <summary>What of the data a page showed, which is all of it that may be sent. A branch that was not taken showed nothing.</summary>
internal sealed class Disclosure
{
    // Values are compared by identity, so one item's value does not vouch for its sibling's.
    private readonly HashSet<(Node Node, JsonNode? Value)> values = [];
    private readonly HashSet<Draft> keyedEntries;

    public Disclosure(Workspace work)
    {
        keyedEntries = [.. work.Fields.Where(field => field.Draft.IsKey).Select(field => field.Draft.Parent!)];
        if (work.Original is { } original)
        {
            Add(original.Trace);
        }
    }

    /// <summary>Whether a slot wrote this value, a condition chose by it, or a loop had it as an item.</summary>
    public bool Has(Node node, JsonNode? value) => values.Contains((node, value));

    /// <summary>The old value, or null if the node did not show it.</summary>
    public JsonNode? OldValue(Node node, Draft draft) => Has(node, draft.Original) ? draft.Original : null;

    /// <summary>The path, in which an entry whose key the document does not show goes by its position.</summary>
    public string NameOf(Draft draft) => draft switch
    {
        { Parent: null } => "",
        { IsItem: true, Addition: null, Step.Name: not null } when !keyedEntries.Contains(draft) => new PathStep(draft.OldIndex).AppendTo(NameOf(draft.Parent)),
        _ => draft.Step.AppendTo(NameOf(draft.Parent)),
    };

    private void Add(Trace trace)
    {
        foreach (var written in trace.Entries)
        {
            var subject = written.Node switch
            {
                SlotNode slot => slot.Path,
                ConditionNode condition => Test.SubjectOf(condition.Branches[0].Test!),
                _ => null,
            };
            values.Add((written.Node, subject?.Evaluate(trace.Scope)));
            foreach (var item in written.Items)
            {
                values.Add((written.Node, item.Scope.Value));
                Add(item);
            }
        }
    }
}
