using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>What the stages of one sync or extraction share.</summary>
/// <param name="Template">The template.</param>
/// <param name="Match">How it reads the edited page.</param>
/// <param name="Root">The draft of all the data.</param>
internal sealed record Workspace(CompiledTemplate Template, Match Match, Draft Root)
{
    /// <summary>The caller's choices; an extraction has the defaults.</summary>
    public required SyncOptions Options { get; init; }

    public Answers Answers => field ??= new Answers(Options, Root.Original);

    public Document Document => Match.Document;

    /// <summary>What the page was rendered as; null in an extraction.</summary>
    public Rendition? Original => Match.Alignment?.Original;

    /// <summary>Whether it is suspect that much of a text or a list is gone. A person who deletes means it.</summary>
    public bool WeighsLoss => Match.Alignment?.Declared != EditedBy.Hand;

    public Layout Layout => Template.Layout;

    public List<Diagnostic> Diagnostics => Match.Diagnostics;

    public Dictionary<Found, Bound> Bindings { get; } = [];

    /// <summary>The draft of each loop item in the document.</summary>
    public Dictionary<Reading, Draft> Items { get; } = [];

    public List<(Draft Draft, TokenRange Tokens, Evidence Evidence)> Fields { get; } = [];

    /// <summary>The slots whose text has changed, and where the page has them.</summary>
    public List<(SlotEdit Edit, TokenRange Tokens)> Edits { get; } = [];

    /// <summary>The values whose new spelling is not stored.</summary>
    public List<(Draft Draft, TokenRange Tokens)> Respelled { get; } = [];

    /// <summary>The slots that the document lacks, and where they were expected.</summary>
    public List<(Draft Draft, Node Node, TokenRange Place, Cursor Cursor)> Missing { get; } = [];

    public string MeaningOf(Found found) => found.Meaning ??= found.IsBareLink
        ? Address.Decode(Document.Slice(found.Tokens).ToString())
        : Meaning.Of(Document, found.Tokens, Layout.ContextOf(found.Node));
}
