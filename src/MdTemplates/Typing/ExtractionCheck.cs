using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>Reports how extracted data breaks its type or schema, and takes out what the C# type cannot hold.</summary>
internal static class ExtractionCheck
{
    /// <summary>The data is null when nothing of it makes an instance.</summary>
    public static (JsonNode? Data, Findings Findings) Run(JsonNode? data, Findings findings, Contract contract)
    {
        if (contract.Type is null)
        {
            return (data, findings);
        }

        var faults = contract.Check(data);
        while (contract.Clr is { } type && data is not null && ClrRules.Check(data, type).FindAll(fault => fault.Code == TypeMessages.RefusedCode) is { Count: > 0 } refused)
        {
            faults.AddRange(refused);

            // From the end, so that the indexes of the others stay right.
            data = Enumerable.Reverse(refused).Aggregate((JsonNode?)data, Without);
        }

        // What the type stores shows only once it takes the whole.
        if (contract.Clr is { } clr && faults.Exists(fault => fault.Code == TypeMessages.RefusedCode))
        {
            faults.AddRange(StoredValues.Check(data, clr));
        }

        var told = findings.Diagnostics.Where(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info).Select(diagnostic => diagnostic.Path).ToHashSet();
        var spans = findings.Fields.DistinctBy(field => field.Path).ToDictionary(field => field.Path, field => field.Span);
        var more = faults.Where(fault => fault.IsHarmless is null && told.Add(fault.Path))
            .Select(fault => TypeMessages.Extracted(fault, spans.GetValueOrDefault(fault.Path, SourceSpan.Top)));
        return (data, findings with { Diagnostics = [.. findings.Diagnostics.Concat(more).OrderBy(diagnostic => diagnostic.Span.Start)] });
    }

    private static JsonNode? Without(JsonNode? data, Fault fault)
    {
        if (fault.Steps is not [.., var last])
        {
            return null;
        }

        var owner = JsonSteps.Find(data, fault.Steps.SkipLast(1));
        (owner as JsonObject)?.Remove(last.Name!);
        (owner as JsonArray)?.RemoveAt(last.Index);
        return data;
    }
}
