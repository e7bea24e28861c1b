using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>Carries new and edited link definitions into a block value. They have no tokens, so no splice would.</summary>
internal sealed class DefinitionPatcher
{
    private readonly Document edited;

    // The edited document's definitions that the original lacks, and that are not just an editor's spelling of its links.
    private readonly List<Definition> typed;
    private readonly HashSet<string> oldLabels;
    private readonly HashSet<string> targets;

    public DefinitionPatcher(Document edited, Document original)
    {
        this.edited = edited;
        oldLabels = [.. original.Definitions.Select(LabelOf)];
        targets = [.. edited.Definitions.Select(TargetOf)];
        var oldMeanings = original.Definitions.Select(definition => definition.Meaning).ToHashSet();
        typed = [.. edited.Definitions.Where(definition => !oldMeanings.Contains(definition.Meaning))];

        // An editor that turns links into references writes definitions for addresses that were there already.
        if (typed.Exists(definition => definition.Uses.Count > 0) && AddressesOf(original) is var addresses
            && typed.Exists(definition => definition.Uses.Count > 0 && addresses.Contains(AddressOf(definition))))
        {
            typed.RemoveAll(definition => definition.Uses.Count > 0);
        }
    }

    /// <summary>The old value with its definitions brought up to date; the tokens are the value's in the edited document.</summary>
    public string Patch(string old, TokenRange tokens)
    {
        if (typed.Count == 0 || tokens.IsEmpty || Document.TryParse(old) is not { } value)
        {
            return old;
        }

        var byLabel = typed.ToLookup(LabelOf);
        var edits = value.Definitions.Where(own => !targets.Contains(TargetOf(own)))
            .SelectMany(own => byLabel[LabelOf(own)].Take(1).Select(changed => new TextEdit(own.Start, own.End, TextOf(changed)))).ToList();

        var (start, end) = SourceText.WithDefinitions(edited, edited.SourceOf(tokens));
        var added = typed.FindAll(definition => !oldLabels.Contains(LabelOf(definition))
            && (IsFootnoteOf(tokens, definition) || (definition.Start >= start && definition.End <= end && IsOutsideBlocks(tokens, definition))));
        if (added.Count > 0)
        {
            var last = old.TrimEnd().Length;
            var gap = value.Definitions.Count > 0 && value.Definitions[^1].End >= last ? "\n" : "\n\n";
            edits.Add(new TextEdit(last, last, gap + string.Join('\n', added.Select(TextOf))));
        }

        var lineEnd = old.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        return TextEdit.Apply(old, edits.Select(edit => edit with { Text = edit.Text.Replace("\n", lineEnd) }));
    }

    private static string LabelOf(Definition definition) => definition.Meaning.Split('\n')[0];

    private static string AddressOf(Definition definition) => definition.Meaning.Split('\n')[1];

    private static string TargetOf(Definition definition) => definition.Meaning.Split('\n', 2)[1];

    private static HashSet<string> AddressesOf(Document document) =>
        [.. document.Tokens.Split(Token.Url).Skip(1).Select(rest => Address.Decode(rest[..rest.IndexOf(Token.Close)]))];

    private string TextOf(Definition definition) => edited.Source[definition.Start..definition.End].ReplaceLineEnds();

    // A footnote of one word is parsed as a link definition.
    private bool IsFootnoteOf(TokenRange tokens, Definition definition) =>
        LabelOf(definition) is ['^', ..] label && edited.Slice(tokens).Contains($"[{label}]", StringComparison.OrdinalIgnoreCase);

    // One inside a quote or an item is copied with that block.
    private bool IsOutsideBlocks(TokenRange tokens, Definition definition) =>
        !edited.Blocks(tokens).Exists(block => edited.Start(block) <= definition.Start && definition.End <= edited.Start(edited.Mate(block)));
}
