using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Binding;
using MdTemplates.Typing;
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
        ExtractWith(template, given => template.Extract(markdown, given), options, cancellationToken);

    /// <summary>As <see cref="MarkdownTemplate.Extract{T}(string, ExtractOptions?)"/>. The model's values are listed as changes.</summary>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public Task<ExtractResult<T>> ExtractAsync<T>(
        MarkdownTemplate template, string markdown, ExtractOptions? options = null, CancellationToken cancellationToken = default) =>
        ExtractWith(template, given => template.Extract<T>(markdown, given), options, cancellationToken);

    /// <summary>As <see cref="MarkdownTemplate.Extract{T}(string, JsonTypeInfo{T}, ExtractOptions?)"/>. The model's values are listed as changes.</summary>
    [OverloadResolutionPriority(-1)]
    public Task<ExtractResult<T>> ExtractAsync<T>(
        MarkdownTemplate template, string markdown, JsonTypeInfo<T> typeInfo, ExtractOptions? options = null, CancellationToken cancellationToken = default) =>
        ExtractWith(template, given => template.Extract(markdown, typeInfo, given), options, cancellationToken);

    /// <summary>As <see cref="MarkdownTemplate.Sync(JsonNode?, string, SyncOptions?)"/>.</summary>
    public Task<SyncResult<JsonNode>> SyncAsync(
        MarkdownTemplate template, JsonNode? data, string markdown, SyncOptions? options = null, CancellationToken cancellationToken = default) =>
        SyncWith(template, markdown, given => template.Sync(data, markdown, given), options, cancellationToken);

    /// <summary>As <see cref="MarkdownTemplate.Sync{T}(T, string, SyncOptions?)"/>.</summary>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public Task<SyncResult<T>> SyncAsync<T>(
        MarkdownTemplate template, T data, string markdown, SyncOptions? options = null, CancellationToken cancellationToken = default) =>
        SyncWith(template, markdown, given => template.Sync(data, markdown, given), options, cancellationToken);

    /// <summary>As <see cref="MarkdownTemplate.Sync{T}(T, string, JsonTypeInfo{T}, SyncOptions?)"/>.</summary>
    [OverloadResolutionPriority(-1)]
    public Task<SyncResult<T>> SyncAsync<T>(
        MarkdownTemplate template, T data, string markdown, JsonTypeInfo<T> typeInfo, SyncOptions? options = null,
        CancellationToken cancellationToken = default) =>
        SyncWith(template, markdown, given => template.Sync(data, markdown, typeInfo, given), options, cancellationToken);

    private async Task<ExtractResult<T>> ExtractWith<T>(
        MarkdownTemplate template, Func<ExtractOptions, ExtractResult<T>> extract, ExtractOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(template);
        options ??= new ExtractOptions();
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, options.CancellationToken);
        var lenient = options with { Strict = false, CancellationToken = either.Token };
        ExtractResult<T> Run(Action<Workspace> hook) => extract(lenient with { AfterBinding = hook });

        var consultation = new Consultation<ExtractResult<T>, T>(template, Run, new Conversation(client, settings), settings);
        var (assisted, suggestions) = await consultation.RunAsync(either.Token).ConfigureAwait(false);
        options.CancellationToken.ThrowIfCancellationRequested();

        // An extraction holds nothing back by itself, so values that must wait are only listed.
        var applied = suggestions.FindAll(suggestion => !suggestion.Evidence.Holds);
        var result = applied.Count == suggestions.Count ? assisted : consultation.Run(applied);
        var findings = consultation.Finish(Suggestion.Listed(result.Findings, suggestions), suggestions);
        return new ExtractResult<T>(result.Data, findings.Checked(options.Strict));
    }

    private async Task<SyncResult<T>> SyncWith<T>(
        MarkdownTemplate template, string markdown, Func<SyncOptions, SyncResult<T>> sync, SyncOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(template);
        options ??= new SyncOptions();
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, options.CancellationToken);
        var lenient = options with { Strict = false, CancellationToken = either.Token };
        SyncResult<T> Run(Action<Workspace> hook) => sync(lenient with { AfterBinding = hook });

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
