using System.Text.Json.Nodes;
using MdTemplates.Binding;
using Microsoft.Extensions.AI;

namespace MdTemplates.AI;

/// <summary>
/// Extracts and syncs with the engine, and asks a model only about what the engine could not read. Every answer is verified,
/// and whatever goes wrong with the model leaves the engine's result with a diagnostic. So does a call's own token while the model is
/// awaited; while the engine works it throws an <see cref="OperationCanceledException"/>, as the token in the options does at any time.
/// </summary>
public sealed class ModelFallback
{
    private readonly IChatClient client;
    private readonly ModelFallbackOptions settings;
    private readonly RecentAnswers recent = new();

    /// <summary>The caller goes on owning the client.</summary>
    public ModelFallback(IChatClient client, ModelFallbackOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(client);
        (this.client, settings) = (client, options ?? new ModelFallbackOptions());
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(settings.MaxRequestLength, nameof(options));
        if (settings.Timeout != Timeout.InfiniteTimeSpan)
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(settings.Timeout, TimeSpan.Zero, nameof(options));
        }
    }

    /// <summary>As <see cref="MarkdownTemplate.Extract(string, ExtractOptions?)"/>. The model's values are listed as changes.</summary>
    public Task<ExtractResult<JsonNode>> ExtractAsync(MarkdownTemplate template, string markdown, ExtractOptions? options = null, CancellationToken cancellationToken = default) =>
        ExtractAsync<JsonNode>(template, markdown, options, cancellationToken);

    /// <summary>As <see cref="MarkdownTemplate.Extract{T}(string, ExtractOptions?)"/>. The model's values are listed as changes.</summary>
    public async Task<ExtractResult<T>> ExtractAsync<T>(MarkdownTemplate template, string markdown, ExtractOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(template);
        options ??= new ExtractOptions();
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, options.CancellationToken);
        var lenient = options with { Strict = false, CancellationToken = either.Token };
        ExtractResult<T> Run(Action<Workspace> hook) => template.Extract<T>(markdown, lenient with { AfterBinding = hook });

        var consultation = new Consultation<ExtractResult<T>, T>(template, Run, new Conversation(client, settings), settings);
        var (assisted, suggestions) = await consultation.RunAsync(either.Token).ConfigureAwait(false);
        options.CancellationToken.ThrowIfCancellationRequested();

        // An extraction holds nothing back by itself, so values that must wait are only listed.
        var applied = suggestions.FindAll(suggestion => !suggestion.Evidence.Holds);
        var result = applied.Count == suggestions.Count ? assisted : consultation.Run(applied);
        var findings = consultation.Finish(Suggestion.Listed(result.Findings, suggestions), suggestions);
        return new ExtractResult<T>(result.Data, findings.Checked(options.Strict));
    }

    /// <summary>As <see cref="MarkdownTemplate.Sync{T}(T, string, SyncOptions?)"/>.</summary>
    public async Task<SyncResult<T>> SyncAsync<T>(MarkdownTemplate template, T data, string markdown, SyncOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(template);
        options ??= new SyncOptions();
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, options.CancellationToken);
        var lenient = options with { Strict = false, CancellationToken = either.Token };
        SyncResult<T> Run(Action<Workspace> hook) => template.Sync(data, markdown, lenient with { AfterBinding = hook });

        var consultation = new Consultation<SyncResult<T>, T>(template, Run, new Conversation(client, settings), settings)
        {
            Shown = recent.For(template, markdown, options),
        };
        var (result, suggestions) = await consultation.RunAsync(either.Token).ConfigureAwait(false);
        options.CancellationToken.ThrowIfCancellationRequested();
        var findings = consultation.Finish(result.Findings, suggestions);
        recent.Keep(template, markdown, options, findings);
        return result.With(findings.Checked(options.Strict));
    }
}
