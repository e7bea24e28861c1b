using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>On a page from an editor, tells the edits of definitions from the editor's own spelling of links, and carries them into the values.</summary>
internal sealed class DefinitionPatcher
{
    private readonly Document edited;
    private readonly Rendition original;
    private readonly DefinitionOwners owners;
    private readonly HashSet<Definition> added = [];

    // By label; null for one that was deleted.
    private readonly Dictionary<string, Definition?> changed = [];

    public DefinitionPatcher(PageAlignment alignment, DefinitionOwners owners)
    {
        (edited, original, this.owners) = (alignment.Page, alignment.Original, owners);
        var olds = original.Document.Definitions;
        var (oldLabels, labels) = (olds.Select(old => old.Label).ToHashSet(), edited.Definitions.Select(each => each.Label).ToHashSet());
        var typed = Typed(olds).ToLookup(definition => definition.Label);
        var targets = edited.Definitions.Select(definition => definition.Target).ToHashSet();
        var addresses = olds.Count == 0 ? [] : AddressesOf(edited);
        var keepsDefinitions = labels.Overlaps(oldLabels);
        foreach (var old in olds.Where(old => old.IsFootnote || !targets.Contains(old.Target)))
        {
            if (typed[old.Label].FirstOrDefault() is { } update)
            {
                changed[old.Label] = update;
            }
            else if (!labels.Contains(old.Label) && (old.IsFootnote || (!addresses.Contains(old.Address) && (keepsDefinitions || ShowsAsText(old)))))
            {
                changed[old.Label] = null;
            }
        }

        added.UnionWith(typed.Where(same => !oldLabels.Contains(same.Key)).Select(same => same.First()));
        var kept = olds.Where(old => !changed.ContainsKey(old.Label)).Select(old => (original.Document, old));
        Placer = new Placer([.. kept, .. changed.Values.OfType<Definition>().Concat(added.Where(each => owners.WithHome.Contains(each.Meaning)))
            .Select(each => (edited, each))], edited.Flavor);
    }

    /// <summary>Parses values with the definitions that the next render will have.</summary>
    public Placer Placer { get; }

    public bool Changes(Found value, Written? old) =>
        owners.Owned[value].Any(added.Contains)
            || (old is not null && original.Document.DefinitionsIn(old.Start, old.End).Any(own => changed.ContainsKey(own.Label)));

    /// <summary>The old value with its definitions brought up to date.</summary>
    /// <param name="old">Its text.</param>
    /// <param name="value">Where the edited page has it.</param>
    /// <param name="respell">Gives a footnote's new text, spelled like its old one.</param>
    /// <param name="keeps">Spares a deleted footnote.</param>
    public string Patch(string old, Found value, Func<string, string, string> respell, Func<Definition, bool> keeps)
    {
        if (Document.TryParse(old, edited.Flavor & ~Flavor.FrontMatter) is not { } own)
        {
            return old;
        }

        string TextOf(Definition definition, string was) => definition.IsFootnote ? respell(was, edited.TextOf(definition)) : edited.TextOf(definition);
        var updates = own.Definitions.Where(each => changed.GetValueOrDefault(each.Label) is not null)
            .Select(each => new TextEdit(each.Start, each.End, TextOf(changed[each.Label]!, own.TextOf(each))));
        var deleted = own.Definitions.Where(each => changed.TryGetValue(each.Label, out var update) && update is null && !keeps(each));
        var inside = old.AsSpan().TrimEnd().Length;
        var text = TextEdit.Apply(old, 0, inside, updates.Concat(DefinitionText.Cuts(old, deleted, inside))).TrimEnd().ReplaceLineEnds();

        // One inside a quote or an item is copied with that block.
        var arrivals = owners.Owned[value].Where(each => added.Contains(each) && !IsInBlock(each)).Select(each => TextOf(each, ""));
        text = DefinitionText.Append(text, arrivals) + old[inside..].ReplaceLineEnds();
        return old.Contains("\r\n", StringComparison.Ordinal) ? text.Replace("\n", "\r\n") : text;
    }

    private static HashSet<string> AddressesOf(Document document) =>
        [.. document.Tokens.Split(Token.Url).Skip(1).Select(rest => Address.Decode(rest[..rest.IndexOf(Token.Close)]))];

    // An editor that turns links into references writes definitions for addresses that were there already.
    private List<Definition> Typed(IReadOnlyList<Definition> olds)
    {
        static bool IsLinked(Definition definition) => !definition.IsFootnote && definition.Uses.Count > 0;
        var meanings = olds.Select(old => old.Meaning).ToHashSet();
        var typed = edited.Definitions.Where(definition => !meanings.Contains(definition.Meaning)).ToList();
        if (typed.Exists(IsLinked) && AddressesOf(original.Document) is var addresses
            && typed.Exists(each => IsLinked(each) && addresses.Contains(each.Address)))
        {
            typed.RemoveAll(IsLinked);
        }

        return typed;
    }

    // The links that used it are only brackets now.
    private bool ShowsAsText(Definition old) => old.Uses.Count > 0 && edited.Tokens.Contains($"[{old.Label}]", StringComparison.OrdinalIgnoreCase);

    private bool IsInBlock(Definition definition) =>
        !edited.Source.AsSpan(edited.LineStart(definition.Start)..definition.Start).IsEmpty && !definition.IsFootnote;
}
