using System.Text.Json.Nodes;
using MdTemplates.Cli.Json;
using MdTemplates.Files.Json;

namespace MdTemplates.Cli.Printing;

/// <summary>A template's check for people: the slots, the ambiguities and a count of the warnings.</summary>
internal static class CheckText
{
    private const int LongestSource = 40;

    public static string Of(string name, CheckReport report)
    {
        var warnings = report.Diagnostics.Count(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info);
        string[] lines =
        [
            .. report.Slots.Count == 0 ? [] : Table(report.Slots),
            .. report.Ambiguities.SelectMany(ambiguity => Describe(name, ambiguity)),
            $"{name}: {Wording.Count(report.Slots.Count, "slot")}, {Wording.Count(warnings, "warning")}.",
        ];
        return string.Concat(lines.Select(line => SafeText.Line(line).TrimEnd(' ') + "\n"));
    }

    private static IEnumerable<string> Table(IEnumerable<TemplateSlot> slots)
    {
        List<string[]> rows = [["Place", "Kind", "Path", "Context", "Access", "Source"], .. slots.Select(Row)];
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToList();
        return rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])))).Append("");
    }

    private static string[] Row(TemplateSlot slot)
    {
        var start = new string([.. slot.Source.TakeWhile(c => c != '\n').Take(LongestSource)]);
        return
        [
            SafeText.Line($"{(slot.File is null ? "" : slot.File + ":")}{slot.Span.Line}:{slot.Span.Column}"),
            CheckJson.Name(slot.Kind),
            SafeText.Line(slot.Path ?? "-"),
            slot.Context == MarkdownContext.None ? "-" : CheckJson.Name(slot.Context),
            CheckJson.Name(slot.Access),
            start.Length < slot.Source.Length ? $"{start}…" : start,
        ];
    }

    private static IEnumerable<string> Describe(string name, Ambiguity ambiguity) =>
    [
        $"{Wording.Place(Printer.FileOf(ambiguity.Diagnostic, name), ambiguity.Diagnostic.Span)}: {ambiguity.Diagnostic.Message}",
        "  This document:",
        .. ambiguity.Document.TrimEnd('\n').Split('\n').Select(line => $"    {line}"),
        $"  reads as  {Differing(ambiguity.FirstReading, ambiguity.SecondReading)}",
        $"  and as    {Differing(ambiguity.SecondReading, ambiguity.FirstReading)}",
        $"  Fix: {ambiguity.Fix}",
        "",
    ];

    // The members that both readings share would hide the difference.
    private static string Differing(JsonNode reading, JsonNode other)
    {
        var members = reading.AsObject().Where(member => !JsonNode.DeepEquals(member.Value, other[member.Key]));
        var own = new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())));
        return JsonPrinter.Print(own, new JsonLayout("", "", " ", ""));
    }
}
