using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>The path of a mapping's items, in which <c>*</c> stands for every member or item.</summary>
internal static class ItemPattern
{
    /// <exception cref="ArgumentException">The text is no path.</exception>
    public static List<PathStep> Parse(string pattern) => DataPath.Parse(Regex.Replace(pattern, @"\[\*\]", found => found.Index == 0 ? "*" : ".*"));

    /// <summary>A key that is a star itself is no wildcard.</summary>
    public static bool IsWild(List<PathStep> steps, JsonNode data) => steps.Exists(IsStar) && JsonSteps.Find(data, steps) is null;

    /// <summary>
    /// The objects that it matches, each with the keys that its wildcards stand for; in a list that is the value of the id field, if any.
    /// A pattern that ends in a name matches collections, and so their items.
    /// </summary>
    public static IEnumerable<(JsonNode Item, int Place, string?[] Keys)> Match(List<PathStep> steps, JsonNode data, Func<JsonNode?, string?> idOf)
    {
        IEnumerable<(JsonNode? Node, int Place, string?[] Keys)> found = [(data, 0, [])];
        foreach (var step in IsStar(steps[^1]) ? steps : [.. steps, new PathStep("*")])
        {
            found = found.SelectMany(parent => IsStar(step)
                ? JsonSteps.Children(parent.Node)
                    .Select((child, place) => (child.Value, place, (string?[])[.. parent.Keys, child.Step.Name ?? idOf(child.Value)]))
                : step.TryGet(parent.Node, out var member) ? [(member, 0, parent.Keys)] : []);
        }

        return found.Where(each => each.Node is JsonObject).Select(each => (each.Node!, each.Place, each.Keys));
    }

    private static bool IsStar(PathStep step) => step.Name == "*";
}
