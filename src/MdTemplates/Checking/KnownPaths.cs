using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Syntax;
using MdTemplates.Text;
using MdTemplates.Typing;

namespace MdTemplates.Checking;

/// <summary>Refuses a mistyped path in a sync's options, which would drop an edit without a word.</summary>
internal static class KnownPaths
{
    /// <exception cref="ArgumentException">Neither the data, the template nor a change has one of the paths.</exception>
    public static void Require(SyncOptions options, CompiledTemplate template, Findings findings, JsonNode? current, JsonNode? original)
    {
        foreach (var path in (options.Paths ?? []).Concat(options.Accept).Where(_ => !options.AllowsUnknownPaths))
        {
            var steps = DataPath.Parse(path);
            bool IsIn(JsonNode? data) => steps.Count == 0 || steps[^1].TryGet(JsonSteps.Find(data, steps.SkipLast(1)), out _);
            var found = findings.Changes.Select(change => change.Path).Concat(findings.Fields.Select(field => field.Path)).Concat(findings.Unmatched);
            if (IsIn(current) || IsIn(original) || found.Any(each => DataPath.IsWithin(each, path)))
            {
                continue;
            }

            var slots = new SlotCatalog(template, "").Slots.Select(slot => slot.Path).OfType<string>().SelectMany(slot => new[] { slot, Regex.Replace(slot, @"^(data|props)\.", "") });
            if (!slots.Any(slot => DataPath.IsWithin(slot, Regex.Replace(path, @"\[[0-9]+\]", "[]"))))
            {
                throw TypeMessages.UnknownPath(path, NearMiss.Of(path, found.Concat(PathsIn(current, ""))), nameof(options));
            }
        }
    }

    private static IEnumerable<string> PathsIn(JsonNode? node, string path) =>
        JsonSteps.Children(node).SelectMany(child => PathsIn(child.Value, child.Step.AppendTo(path))).Prepend(path);
}
