using System.Text.Json.Nodes;
using MdTemplates.Binding.Patching;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>Drafts the edit that one value's text in the document stands for.</summary>
internal sealed class ValueBinder(Workspace work)
{
    private readonly ValueReader reader = new(work.Document, work.Original?.Document);

    public void Bind(Found found, Written? old, Cursor cursor)
    {
        var isUnchanged = old is not null && (found.IsAsRendered || work.Original!.MeaningOf(old) == work.MeaningOf(found))
            && !reader.HasNewDefinitions(found, work.Layout.ContextOf(found.Node), old.Text);
        var draft = found.Node is SlotNode slot ? cursor.Resolve(slot.Path) : null;
        work.Bindings[found] = new Bound(draft, isUnchanged) { Cursor = cursor, OldText = old?.Text };
        var evidence = isUnchanged ? Evidence.Exact : work.Match.Doubts.At(found.Tokens).And(work.Match.Doubts.OfOriginal(old));
        if (found.Node is ComponentNode component)
        {
            new ComponentBinder(work, reader).Bind(component, found, old, cursor, evidence);
        }
        else if (draft is not null)
        {
            work.Fields.Add((draft, found.Tokens, isUnchanged ? evidence : BindSlot((SlotNode)found.Node, found, old, draft, evidence)));
        }
    }

    private static bool ShowsDefault(SlotNode slot, string text) => slot.Default is { } fallback && Document.SameMeaning(fallback.Text, text);

    private Evidence BindSlot(SlotNode slot, Found found, Written? old, Draft draft, Evidence evidence)
    {
        var context = work.Layout.ContextOf(slot);
        var span = work.Document.SpanOf(found.Tokens);
        if (context is { Kind: ContextKind.FrontMatter, IsAlone: true })
        {
            var value = FrontMatterValue.Of(work.Document, found.Tokens);
            if (!JsonText.IsString(value, out var scalar) || !ShowsDefault(slot, scalar))
            {
                work.Bindings[found] = work.Bindings[found] with { IsSettled = true };
                if (draft.IsNew && found.Tokens.IsEmpty && scalar is not null)
                {
                    draft.Propose(new Proposal(null, evidence, span));
                    return evidence;
                }

                new TreeBinder(evidence, span) { IsComplete = true }.Bind(draft, draft.Original, value);
                return evidence;
            }
        }

        var shown = slot.Default is not null && old?.Text != work.Template.Tree.Dialect.Format(draft.Original) ? "" : work.Template.Tree.Dialect.Format(draft.Original);
        var (text, withoutLoss) = reader.Read(found, context, slot.IsPlain, shown);
        if (ShowsDefault(slot, text))
        {
            work.Bindings[found] = work.Bindings[found] with { IsSettled = true };
            if (draft.Original is not null && !JsonNode.DeepEquals(draft.Original, slot.Default!.Value))
            {
                // A default such as 0 is a value of the field's type; one such as "nobody" is a way to say that there is none.
                var isValue = !JsonText.IsString(slot.Default.Value, out _);
                evidence = evidence.And(isValue ? null : Evidence.ShowsDefault).And(Loss.IsLarge(shown, "") ? Evidence.LargeLoss : null);
                draft.Propose(new Proposal(isValue ? slot.Default.Value?.DeepClone() : null, evidence, span));
            }

            return evidence;
        }

        if (old is not null && !reader.RenderedAsAlone(old.Text, context, slot.IsPlain, work.Original!.MeaningOf(old)))
        {
            evidence = evidence.And(Evidence.RanTogether);
        }

        var conversion = Conversion.Of(text, draft, slot.Default?.Value);
        work.Bindings[found] = work.Bindings[found] with { IsSettled = conversion.IsRespelled };
        evidence = evidence.And(conversion.Evidence).And(conversion.DoubtOfGrouping(text, draft, !context.IsAlone))
            .And(Loss.IsLarge(shown, withoutLoss ?? text) ? Evidence.LargeLoss : null);
        if (conversion.Changes(draft) && !(work.Original is null && evidence.IsDamage))
        {
            draft.Propose(new Proposal(conversion.Value, evidence, span) { WithoutLoss = withoutLoss });
        }

        return evidence;
    }
}
