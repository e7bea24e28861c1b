using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>Tells whether an item has values that the page does not show. Without any, it does not matter which item it is.</summary>
internal static class HiddenFields
{
    /// <summary>Whether any value in the item is beyond what the loop's slots and tests reach.</summary>
    public static bool AreIn(LoopView view, int old)
    {
        var trace = view.Olds[old];
        var filtered = view.Node.Source.Filter is { } filter ? Test.SubjectOf(filter)?.Evaluate(trace.Scope) : null;
        var reached = Reached(trace).Append(filtered).ToHashSet(ReferenceEqualityComparer.Instance);
        bool IsHidden(JsonNode? value) => value is not null && !reached.Contains(value) && (value is JsonValue || JsonText.ValuesOf(value).Any(IsHidden));
        return IsHidden(trace.Scope.Value);
    }

    /// <summary>Whether a value has a member or an item, at any depth, that another reading of it lacks.</summary>
    public static bool AreIn(JsonNode? whole, JsonNode? shown) =>
        JsonSteps.Children(whole).Any(child => child.Value is not null && (!child.Step.TryGet(shown, out var part) || AreIn(child.Value, part)));

    private static IEnumerable<JsonNode?> Reached(Trace trace) => trace.Entries.SelectMany(written => written.Node switch
    {
        SlotNode slot => [slot.Path.Evaluate(trace.Scope)],
        ConditionNode condition => condition.Branches.Select(branch => branch.Test is null ? null : Test.SubjectOf(branch.Test)?.Evaluate(trace.Scope)),
        _ => written.Items.SelectMany(Reached),
    });
}
