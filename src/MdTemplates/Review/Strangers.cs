using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>
/// Identity needs a key also where no loop pairs the items. A value that is found by computing, and gets a wholly new label,
/// may be meant as another item, and not as this one renamed.
/// </summary>
internal static class Strangers
{
    public static Evidence? DoubtOf(SlotEdit edit)
    {
        if (!edit.IsFound || !ItemKey.HasWords(edit.Old) || edit.New.Text.Length == 0 || FieldWords.IsFreeText(edit.Old))
        {
            return null;
        }

        var (old, edited) = (new FieldWords(edit.Old), new FieldWords(edit.New.Text));
        var isNear = old.IsWordedLike(edited) || old.IsSpelledLike(edited) || old.IsExtendedIn(edited);
        return IsAnothers(edit) || (!isNear && NamesItsOwner(edit)) ? IdentityMessages.MayBeAnother : null;
    }

    // A lookup now shows what another key would give.
    private static bool IsAnothers(SlotEdit edit) =>
        edit.Slot is not Syntax.SlotNode { Path.IsLookup: false } && edit.Draft.Parent is { Parent: not null } owner
        && JsonText.ValuesOf(owner.Original).Any(other => JsonText.IsString(other, out var text) && text == edit.New.Text);

    private static bool NamesItsOwner(SlotEdit edit)
    {
        if (edit.Draft.Parent is not { Original: JsonObject { Count: > 1 } members, Parent: { } list } owner
            || !(owner.IsItem || HasPeers(list, edit.Draft.Step)))
        {
            return false;
        }

        var texts = members.Where(member => JsonText.IsString(member.Value, out _) && !JsonText.IdNames.Contains(member.Key)).Select(member => member.Key)
            .ToList();
        return (ItemKey.NamesAmong(texts) is [_, ..] names ? names : texts.Take(1)).Contains(edit.Draft.Step.Name);
    }

    private static bool HasPeers(Draft entries, PathStep field) =>
        entries.Parent is not null && JsonText.ValuesOf(entries.Original).Where(entry => field.TryGet(entry, out _)).Skip(1).Any();
}
