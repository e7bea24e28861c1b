using System.Text.Json;
using System.Text.Json.Nodes;
using Humanizer;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Components;

/// <summary><c>&lt;Posts … /&gt;</c>: the list that has the component's name, filtered by its other attributes, as a table, a list or cards.</summary>
internal static class EntityComponent
{
    public static readonly string[] Settings = ["items", "format", "columns", "labels", "align", "label", "link", "linkPattern", "key", "limit", "empty"];

    public static IReadOnlyList<Node> Expand(AttributeReader attributes, ICollection<OpenColumns> open, ICollection<EntityUse> uses)
    {
        var call = attributes.Call;
        var (type, field) = NamesOf(call.Name);
        var all = attributes.Items("items") ?? new ItemSource(new PathExpression(null, [new PathStep(field)]), new Variable("item"));
        var filters = call.Attributes.Keys.Except(Settings).ToList();
        uses.Add(new EntityUse(type, all.Collection as PathExpression, call.Span)
        {
            Name = call.Name,
            Filters = filters,
            IsImplied = !attributes.Has("items"),
        });

        var items = filters.Aggregate(all, (shown, name) => Filter(shown, name, attributes));
        var format = attributes.Choice("format", ["table", "list", "cards"]);
        string[] unusable = format switch { "list" => ["columns", "labels", "align"], "cards" => ["align"], _ => [] };
        foreach (var name in unusable.Where(attributes.Has))
        {
            attributes.Report(ComponentMessages.AttributeOfOtherFormat(call.Name, name, "table", call.Span));
        }

        var layouts = new ItemLayouts(attributes.Limited(items), attributes, open) { LeftOut = filters };
        return format switch
        {
            "list" => layouts.List(isNumbered: false, task: null, areObjects: true),
            "cards" => layouts.Cards(),
            _ => layouts.Table(mayBeBullets: format is null && !attributes.Has("key")),
        };
    }

    /// <summary><c>BlogPost</c> and <c>BlogPosts</c> name <c>blogPosts</c>, and <c>FAQs</c> names <c>faqs</c>.</summary>
    public static (string Type, string Field) NamesOf(string component)
    {
        var acronym = component.TrimEnd('s');
        if (acronym.All(char.IsUpper))
        {
            return (acronym, $"{acronym.ToLowerInvariant()}s");
        }

        // Irregular and uncountable nouns are known only as whole words.
        var lastWord = Math.Max(0, Array.FindLastIndex(component.ToCharArray(), char.IsUpper));
        var (start, noun) = (component[..lastWord], component[lastWord..]);
        var plural = start + noun.Pluralize(inputIsKnownToBeSingular: false);
        return (start + noun.Singularize(inputIsKnownToBePlural: false), JsonNamingPolicy.CamelCase.ConvertName(plural));
    }

    public static bool IsPlural(string component) => NamesOf(component).Type != component;

    private static ItemSource Filter(ItemSource items, string field, AttributeReader attributes)
    {
        var wanted = attributes.Call.Attributes[field];
        if (wanted is LiteralExpression { Value: JsonArray or JsonObject })
        {
            var hint = NearMiss.Of(field, Settings) is { } setting ? $", or rename it to '{setting}'" : "";
            attributes.Reject(field, $"a text, a number, true, false or null to filter by{hint}");
        }

        // A loop filters before it cuts its window, and here the window must come first.
        if (items is { Offset: > 0 } or { Limit: not null })
        {
            items = new ItemSource(attributes.Call.Attributes["items"], items.Item);
        }

        var path = new PathExpression(items.Item, [new PathStep(field)]);
        Test test = wanted switch
        {
            LiteralExpression literal => new EqualsTest(path, literal.Value),
            PathExpression => new SameValueTest(path, wanted),
            _ => new ComputedTest($"{field}={{…}}", new SameValueTest(path, wanted).Holds),
        };
        return items with { Filter = Test.Both(items.Filter, test) };
    }
}
