using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>The schemas inside a JSON Schema, and where their references lead.</summary>
internal sealed class SchemaIndex
{
    // Relative addresses need something to count from. It is never fetched.
    private static readonly Uri Unnamed = new("https://schema.invalid/root");

    private static readonly string[] References = ["$ref", "$dynamicRef", "$recursiveRef"];

    private readonly Dictionary<JsonObject, Uri> bases = [];
    private readonly Dictionary<string, JsonNode> named = [];

    public SchemaIndex(JsonNode root)
    {
        named[NameOf(Unnamed)] = root;
        Add(root, Unnamed, isOldDraft: false);
    }

    public List<JsonObject> Parts { get; } = [];

    public static IEnumerable<string> ReferencesOf(JsonObject part) =>
        References.Select(keyword => JsonText.IsString(part[keyword], out var reference) ? reference : null).OfType<string>();

    /// <summary>Where else a dynamic reference of this part may lead, depending on the way to it.</summary>
    public IEnumerable<JsonObject> DynamicTargets(JsonObject from) => JsonText.IsString(from["$dynamicRef"], out var reference)
        ? Parts.Where(part => part["$dynamicAnchor"]?.ToString() == FragmentOf(reference))
        : from.ContainsKey("$recursiveRef") ? Parts.Where(part => part["$recursiveAnchor"]?.ToString() == "true") : [];

    /// <summary>Whether the reference names a document that is not in this schema.</summary>
    public bool IsOutside(JsonObject from, string reference) => AddressOf(from, reference) is not { } address || !named.ContainsKey(NameOf(address));

    /// <summary>Null when the reference leads outside, or to nothing.</summary>
    public JsonNode? Resolve(JsonObject from, string reference)
    {
        if (AddressOf(from, reference) is not { } address)
        {
            return null;
        }

        var fragment = FragmentOf(reference);
        return fragment is "" or ['/', ..]
            ? JsonSteps.FromReference(named.GetValueOrDefault(NameOf(address)), $"#{fragment}")
            : named.GetValueOrDefault($"{NameOf(address)}#{fragment}");
    }

    private static string NameOf(Uri address) => address.AbsoluteUri;

    private static string FragmentOf(string reference) => reference.Split('#', 2).ElementAtOrDefault(1) ?? "";

    private static Uri? Combine(Uri home, string reference)
    {
        var document = reference.Split('#')[0];
        return document.Length == 0 ? home : Uri.TryCreate(home, document, out var address) ? address : null;
    }

    private Uri? AddressOf(JsonObject from, string reference) => Combine(bases.GetValueOrDefault(from, Unnamed), reference);

    private void Add(JsonNode? node, Uri home, bool isOldDraft)
    {
        if (node is JsonObject part)
        {
            isOldDraft = JsonText.IsString(part["$schema"], out var draft) ? draft.Contains("/draft-0", StringComparison.Ordinal) : isOldDraft;
            home = Register(part, home, isOldDraft);
        }

        foreach (var (step, value) in JsonSteps.Children(node))
        {
            IEnumerable<JsonNode?> inner = step.Name switch
            {
                "const" or "enum" or "default" or "examples" or "dependentRequired" => [],
                "properties" or "patternProperties" or "$defs" or "definitions" or "dependentSchemas" or "dependencies" => JsonText.ValuesOf(value),
                _ => [value],
            };
            foreach (var child in inner)
            {
                Add(child, home, isOldDraft);
            }
        }
    }

    // Returns the address from which the part's own references count.
    private Uri Register(JsonObject part, Uri home, bool isOldDraft)
    {
        // Up to draft 7, all that stands beside a $ref is ignored. A file's own address holds anyway.
        var isIgnored = isOldDraft && part.ContainsKey("$ref") && part.Parent is not null;
        if (!isIgnored && JsonText.IsString(part["$id"], out var id) && Combine(home, id) is { } own)
        {
            home = own;
            named.TryAdd(FragmentOf(id) is { Length: > 0 } fragment ? $"{NameOf(home)}#{fragment}" : NameOf(home), part);
            named.TryAdd(NameOf(home), part);
        }

        foreach (var anchor in new[] { part["$anchor"], part["$dynamicAnchor"] }.OfType<JsonValue>())
        {
            named.TryAdd($"{NameOf(home)}#{anchor}", part);
        }

        Parts.Add(part);
        return bases[part] = home;
    }
}
