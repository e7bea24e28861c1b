using System.Text.Json.Nodes;
using MdTemplates.Components;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Checking;

/// <summary>Any unknown component is a list, and any unknown attribute a filter, so only a sample shows that one is mistyped.</summary>
internal static class EntitySpelling
{
    public static IEnumerable<Diagnostic> Check(EntityUse use, JsonNode sample)
    {
        if (use.Field is not { Root: null } field)
        {
            return [];
        }

        if (!field.TryEvaluate(new Scope(sample), out var list))
        {
            var builtIn = NearMiss.Of(use.Name, [TableComponent.Name, ListComponent.Name]);
            return [CheckMessages.NoList(use.Name, field.ToString(), builtIn ?? NearMiss.Of(field.ToString(), KeysOf([sample])), use.Span)];
        }

        var keys = KeysOf(list as JsonArray ?? []);
        return use.Filters.Except(keys)
            .Select(name => (Name: name, Nearest: NearMiss.Of(name, keys.Concat(EntityComponent.Settings))))
            .Where(filter => keys.Count > 0 || filter.Nearest is not null)
            .Select(filter => CheckMessages.NoFilterField(use.Name, new PathStep(filter.Name).AppendTo($"{field}[]"), filter.Nearest, use.Span));
    }

    private static List<string> KeysOf(IEnumerable<JsonNode?> items) => [.. items.OfType<JsonObject>().SelectMany(item => item.Select(member => member.Key)).Distinct()];
}
