using System.CommandLine;
using System.Globalization;
using MdTemplates.AI;

namespace MdTemplates.Cli.Models;

/// <summary>The flags and environment variables that turn on the model fallback.</summary>
internal sealed class ModelArguments
{
    private const int LongestWait = 86_400;

    private readonly Option<bool> ask = new("--ai") { Description = "Ask the model that MDT_AI_ENDPOINT, MDT_AI_MODEL and MDT_AI_KEY name about what cannot be read. Its changes are held." };
    private readonly Option<bool> apply = new("--ai-apply") { Description = "As --ai, and apply the model's verified changes." };

    public Option<bool>[] Options => [ask, apply];

    public List<string> Given(ParseResult line) => [.. Options.Where(option => line.GetValue(option)).Select(option => option.Name)];

    /// <summary>Null without a flag, whatever the environment holds.</summary>
    public ModelFallback? Read(ParseResult line, ToolConsole console) => Given(line).Count == 0 ? null : Connect(console, line.GetValue(apply));

    /// <summary>For a run that was given its answer, and so needs no variables.</summary>
    public ModelFallback WithoutServer(ParseResult line) => new(new NoServer(), new ModelFallbackOptions { ApplyChanges = line.GetValue(apply) });

    private static ModelFallback Connect(ToolConsole console, bool appliesChanges)
    {
        string? Variable(string name) => console.Variable(name)?.Trim() is { Length: > 0 } value ? value : null;

        // An address may hold a secret too, so none is quoted.
        if (!Uri.TryCreate(Variable("MDT_AI_ENDPOINT"), UriKind.Absolute, out var endpoint) || endpoint.Scheme is not ("http" or "https"))
            throw Failures.NoModel("MDT_AI_ENDPOINT is not set to an http or https address. Set it to an OpenAI-compatible server's, which usually ends in /v1.");

        var model = Variable("MDT_AI_MODEL") ?? throw Failures.NoModel("MDT_AI_MODEL is not set. Set it to the name of a model on that server.");
        var options = new ModelFallbackOptions { ApplyChanges = appliesChanges };
        if (Variable("MDT_AI_TIMEOUT") is { } text)
        {
            options = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds is >= 0.001 and <= LongestWait
                ? options with { Timeout = TimeSpan.FromSeconds(seconds) }
                : throw Failures.NoModel($"MDT_AI_TIMEOUT is '{text}'. Set it to a number of seconds up to {LongestWait}, such as 120.");
        }

        return new ModelFallback(new ServerClient(endpoint, model, Variable("MDT_AI_KEY")), options);
    }
}
