using System.Text.Json.Nodes;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Binding;

/// <summary>Drafts the edits that the text of a user's component, or of a function with an inverse, stands for.</summary>
internal sealed class ComponentBinder(Workspace work, ValueReader reader)
{
    public void Bind(ComponentNode node, Found found, Written? old, Cursor cursor, Evidence evidence)
    {
        var targets = TargetsOf(node, cursor);
        if (!work.Bindings[found].IsUnchanged && Read(node, found, old, targets, evidence) is { } cause)
        {
            var (name, span) = (node.Component.Name, work.Document.SpanOf(found.Tokens));
            work.Diagnostics.Add(node.Component is InvertibleCall ? CompositionMessages.InverseFailed(name, cause, span) : DocumentMessages.ComponentFailed(name, cause, span));
            work.Bindings[found] = work.Bindings[found] with { IsSettled = true };
            evidence = Evidence.Missing;
        }

        work.Fields.AddRange(targets.Select(target => (target.Draft, found.Tokens, evidence)));
        work.Bindings[found] = work.Bindings[found] with { Others = targets.ConvertAll(target => target.Draft) };
    }

    /// <summary>The values that a component is given, each with the name under which it reads them back.</summary>
    public static List<(string Key, Draft Draft)> TargetsOf(ComponentNode node, Cursor cursor)
    {
        var paths = node.Attributes.SelectMany(attribute => attribute.Value switch
        {
            PathExpression path => [(attribute.Key, path)],
            ChildrenText children => children.Slots.Select((slot, index) => (Key: SlotKey(index), path: slot.Path)),
            _ => [],
        });
        return [.. paths.Select(each => (each.Key, Draft: cursor.Resolve(each.path))).Where(target => target.Draft is not null).Select(target => (target.Key, target.Draft!))];
    }

    private static string SlotKey(int index) => $"{Wrapper.Children} {index}";

    /// <summary>The attributes that the component reads, and the text of each slot in its children.</summary>
    private static JsonObject? Extract(ComponentNode node, string markdown, out string cause)
    {
        var attributes = ComponentRunner.Extract(node, markdown, out cause);
        if (node.Attributes.GetValueOrDefault(Wrapper.Children) is ChildrenText children && attributes?[Wrapper.Children] is JsonValue text)
        {
            var values = children.Split(text.ToString()) ?? [];
            for (var index = 0; index < values.Length; index++)
            {
                attributes[SlotKey(index)] = values[index];
            }
        }

        return attributes;
    }

    /// <summary>Drafts the edits, or else says why the text cannot be read.</summary>
    private string? Read(ComponentNode node, Found found, Written? old, List<(string Key, Draft Draft)> targets, Evidence evidence)
    {
        // Both texts go through a component, so that only what its own reading shows to differ is an edit.
        var before = old is null ? []
            : node.Component is InvertibleCall ? new JsonObject(targets.Select(target => KeyValuePair.Create(target.Key, target.Draft.Original?.DeepClone())))
            : Extract(node, old.Text, out _);
        if (before is null)
        {
            return "cannot read its own output";
        }

        if (targets.Find(target => before.ContainsKey(target.Key) && !ReadBack.Agrees(before[target.Key], target.Draft.Original)) is { Draft: { } misread })
        {
            return $"reads its own output as another value of {misread.Path} than it was given, so its two halves disagree";
        }

        var text = reader.Read(found, old, old?.Text ?? "").Text;
        if (Extract(node, text, out var cause) is not { } after)
        {
            return cause;
        }

        var binder = new TreeBinder(evidence, work.Document.SpanOf(found.Tokens)) { WeighsLoss = work.WeighsLoss, Answers = work.Answers };
        foreach (var (key, draft) in targets.Where(target => after.ContainsKey(target.Key)))
        {
            binder.Bind(draft, before[key], after[key]);
        }

        return null;
    }
}
