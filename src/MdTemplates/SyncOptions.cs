using System.Text.Json.Nodes;
using MdTemplates.Syntax;

namespace MdTemplates;

/// <summary>How a document's edits are merged into data.</summary>
public sealed record SyncOptions
{
    /// <summary>
    /// The data that the document was rendered from, as a JSON node or an object like the current data.
    /// Give it when the data may have changed since: both sides' changes are then merged.
    /// </summary>
    public object? Base { get; init; }

    /// <summary>Who edited the document. The result says what <see cref="EditedBy.Auto"/> chose.</summary>
    public EditedBy EditedBy { get; init; }

    /// <summary>Take only the changes at or below these data paths. When unset, all are taken.</summary>
    public IReadOnlyList<string>? Paths { get; init; }

    /// <summary>Apply the changes at or below these data paths even if they would be held.</summary>
    public IReadOnlyList<string> Accept { get; init; } = [];

    /// <summary>
    /// For a list's data path, such as <c>people</c> or <c>teams[].members</c>, the fields that tell its items apart.
    /// A list that has no key here or in its component gets the fewest leading shown fields that do.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Keys { get; init; }

    /// <summary>Answers "the same item" to the question held at each of these data paths: it keeps its hidden fields.</summary>
    public IReadOnlyList<string> SameItems { get; init; } = [];

    /// <summary>Answers "a new item" to the question held at each of these data paths: the old item goes, with its hidden fields.</summary>
    public IReadOnlyList<string> NewItems { get; init; } = [];

    /// <summary>An earlier result's <see cref="SyncResult{T}.ModelAnswer"/>. The model fallback checks and takes that answer, and asks no model.</summary>
    public string? ModelAnswer { get; init; }

    /// <summary>Hold each change whose confidence is below this number, from 0 to 1.</summary>
    public double MinimumConfidence { get; init; }

    /// <summary>Throw a <see cref="DocumentException"/> instead of returning a result that needs review.</summary>
    public bool Strict { get; init; }

    /// <summary>Stops the sync with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Why the data's store cannot take a change, if it cannot. Accepting does not overrule this.</summary>
    internal Func<Change, Messages.Evidence?>? Veto { get; init; }

    /// <summary>Set in a review.</summary>
    internal Messages.Rulings? Rulings { get; init; }

    /// <summary>The caller checks the paths itself, or gives the same ones for several documents.</summary>
    internal bool AllowsUnknownPaths { get; init; }

    /// <summary>Sees the drafted edits before they are checked, and may add to them.</summary>
    internal Action<Binding.Workspace>? AfterBinding { get; init; }

    /// <summary>A doubtful pair is taken for the same item, without a question. It is for a trial whose data nobody stores.</summary>
    internal bool TakesGuesses { get; init; }

    /// <summary>The data in which the paths of the answers count, if not in the current data.</summary>
    internal JsonNode? AnswersIn { get; init; }

    /// <summary>The data in which the paths count; null when there are none.</summary>
    internal JsonNode? Current { get; private init; }

    /// <summary>The same options, with their paths spelled as results spell them.</summary>
    internal SyncOptions WithPathsOf(JsonNode? data) => Paths is null && Accept.Count + SameItems.Count + NewItems.Count == 0 ? this : this with
    {
        Current = data,
        Paths = Paths?.Select(path => DataPath.Normalize(path, data)).ToList(),
        Accept = [.. Accept.Select(path => DataPath.Normalize(path, data))],
        SameItems = [.. SameItems.Select(path => DataPath.Normalize(path, data))],
        NewItems = [.. NewItems.Select(path => DataPath.Normalize(path, data))],
    };
}
