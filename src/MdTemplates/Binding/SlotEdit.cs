using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>A slot whose text in the page has changed.</summary>
/// <param name="Slot">The slot, or the computed text whose edit is carried to the value.</param>
/// <param name="Context">Where it stands.</param>
/// <param name="Draft">Its value.</param>
/// <param name="Old">The value's old text; empty where the page showed the default.</param>
/// <param name="New">The text to store.</param>
/// <param name="Span">Where the page has it.</param>
internal sealed record SlotEdit(ValueNode Slot, SlotContext Context, Draft Draft, string Old, ValueText New, SourceSpan Span)
{
    /// <summary>Its text in the page, with the prefixes of its lines, and with the line end before it if it starts a line inside a paragraph.</summary>
    public string Source { get; init; } = New.Text;

    /// <summary>Computing led to the value, and nothing in the page says which item it is of.</summary>
    public bool IsFound { get; init; }

    private SlotDefault? Default => (Slot as SlotNode)?.Default;

    public static bool ShowsDefault(SlotNode slot, string text) => slot.Default is { } fallback && Document.SameMeaning(fallback.Text, text);

    /// <summary>The text of the draft's value, unless the slot wrote its default instead.</summary>
    public static string StoredText(SlotNode slot, Draft draft, string? written, Dialect dialect) =>
        dialect.Format(draft.Original) is var text && (slot.Default is null || written == text) ? text : "";

    /// <summary>Drafts the value that the text stands for. It is settled when it renders in other words, as "Yes" gives true.</summary>
    public (Evidence Evidence, bool IsSettled) Propose(Evidence evidence, bool weighsLoss, bool isExtraction = false)
    {
        if (Slot is SlotNode slot && ShowsDefault(slot, New.Text))
        {
            return (ProposeDefault(evidence, weighsLoss), true);
        }

        var conversion = Conversion.Of(New.Text, Draft, Default?.Value);
        evidence = evidence.And(conversion.Evidence).And(conversion.DoubtOfGrouping(New.Text, Draft, !Context.IsAlone))
            .And(weighsLoss && Loss.IsLarge(Old, New.WithoutLoss ?? New.Text) ? Evidence.LargeLoss : null);
        if (conversion.Changes(Draft) && !(isExtraction && evidence.IsDamage))
        {
            Draft.Propose(new Proposal(conversion.Value, evidence, Span) { WithoutLoss = New.WithoutLoss });
        }

        return (evidence, conversion.IsRespelled);
    }

    // A default such as 0 is a value of the field's type; one such as "nobody" is a way to say that there is none.
    private Evidence ProposeDefault(Evidence evidence, bool weighsLoss)
    {
        var fallback = Default!.Value;
        if (Draft.Original is null || System.Text.Json.Nodes.JsonNode.DeepEquals(Draft.Original, fallback))
        {
            return evidence;
        }

        var isValue = !JsonText.IsString(fallback, out _);
        evidence = evidence.And(isValue ? null : Evidence.ShowsDefault).And(weighsLoss && Loss.IsLarge(Old, "") ? Evidence.LargeLoss : null);
        Draft.Propose(new Proposal(isValue ? fallback?.DeepClone() : null, evidence, Span));
        return evidence;
    }
}
