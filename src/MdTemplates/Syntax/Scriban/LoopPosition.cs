using System.Text.Json.Nodes;
using MdTemplates.Data;
using Scriban;
using Scriban.Runtime;
using ScriptSpan = Scriban.Parsing.SourceSpan;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Scriban's <c>for</c> object, for a loop that our renderer runs.</summary>
internal sealed class LoopPosition(ItemSource source, Scope item, ScriptValues values) : ScriptObject(0, autoImportStaticsFromThisType: false)
{
    public override bool TryGetValue(TemplateContext? context, ScriptSpan span, string member, out object? value)
    {
        value = member switch
        {
            "index" => item.Position,
            "rindex" => item.Count - item.Position - 1,
            "length" => item.Count,
            "first" => item.Position == 0,
            "last" => item.Position == item.Count - 1,
            "even" => item.Position % 2 == 0,
            "odd" => item.Position % 2 == 1,
            "changed" => item.Position == 0 || item.Key is not null || DiffersFromPrevious(),
            _ => null,
        };
        return value is not null;
    }

    /// <summary>A loop that uses <c>for</c> has no filter, so the item shown before is a neighbour in the list.</summary>
    private bool DiffersFromPrevious()
    {
        var list = item.Value?.Parent ?? source.Collection.Evaluate(item.Parent ?? item);
        return !new PathStep(item.Index + (source.IsReversed ? 1 : -1)).TryGet(list as JsonArray, out var previous)
            || !Equals(values.FromJson(previous), values.FromJson(item.Value));
    }
}
