using System.Text.Json.Nodes;

namespace MdTemplates.Tests;

/// <summary>Data is compared as text, so that key order and the spelling of numbers count.</summary>
internal static class ResultAssertions
{
    public static void IsClean(this ExtractResult<JsonNode> result, string data) => result.IsClean(Page.Json(data));

    public static void IsClean(this ExtractResult<JsonNode> result, JsonNode data)
    {
        Assert.True(result.Status == ResultStatus.Clean, string.Join('\n', result.Diagnostics));
        Assert.Equal(Page.Text(data), Page.Text(result.Data));
    }

    /// <summary>The codes are those of all its warnings, without repeats, in the document's order.</summary>
    public static void NeedsReview(this ExtractResult<JsonNode> result, string data, params string[] codes) => result.NeedsReview(Page.Json(data), codes);

    public static void NeedsReview(this ExtractResult<JsonNode> result, JsonNode data, params string[] codes)
    {
        var warnings = result.Diagnostics.Where(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info).ToList();
        Assert.True(warnings.Select(warning => warning.Code).Distinct().SequenceEqual(codes), $"Expected {string.Join(", ", codes)}, but got:\n{string.Join('\n', warnings)}\n{Page.Text(result.Data)}");
        Assert.Equal(ResultStatus.Review, result.Status);
        Assert.Equal(Page.Text(data), Page.Text(result.Data));
    }
}
