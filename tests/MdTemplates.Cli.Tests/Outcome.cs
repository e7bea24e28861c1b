using System.Text.Json.Nodes;

namespace MdTemplates.Cli.Tests;

/// <summary>What one run of the tool returned and printed.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    internal JsonNode Json => JsonNode.Parse(Output)!;

    internal string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static Outcome Failure(string error) => new(2, "", error + "\n");
}
