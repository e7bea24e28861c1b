using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>
/// Carries the edits of computed texts to the texts that they were made of. One is taken when a render with it gives the page's text,
/// and no render with another spelling of the new words does. All edits share each render.
/// </summary>
internal sealed class CarriedEdits(Workspace work)
{
    /// <summary>What a function may have made a space, a hyphen or an underscore from.</summary>
    private static readonly Func<string, string>[] OtherJoints =
        [text => text.Replace(' ', '_'), text => text.Replace(' ', '-'), text => text.Replace('-', ' ').Replace('_', ' ')];

    private readonly List<Carry> all = [];

    public void Add(Found found, Written old, Cursor cursor, ValueText text, Evidence evidence)
    {
        var inputs = old.Inputs.Where(input => JsonText.IsString(input, out _)).Select(cursor.Of).OfType<Draft>().Distinct().ToList();
        var texts = inputs.ConvertAll(input => input.Original!.ToString());
        var (before, after) = (old.Text.Trim(), text.Text.Trim());
        if (text.WithoutLoss is null && TextCarry.Find(texts, before, after) is [_, ..] edits)
        {
            all.Add(new Carry(found, before, after, edits.ToLookup(each => inputs[each.Input], each => each.Edit), evidence));
        }
    }

    /// <summary>Drafts the edits that are proved. The closing check reports the others.</summary>
    public void Settle()
    {
        // A slot says better what its value is, and two places that disagree say nothing.
        var wanted = all.SelectMany(carry => carry.Results(text => text)).ToLookup(result => result.Draft, result => result.Text);
        all.RemoveAll(carry => carry.Edits.Any(input => input.Key.Value is not null || wanted[input.Key].Distinct().Count() > 1));

        Keep(text => text, (carry, written) => written == carry.After, all);
        Keep(OtherCase, (carry, written) => written == carry.AfterWith(OtherCase));
        foreach (var rival in OtherJoints)
        {
            Keep(rival, (carry, written) => written != carry.After);
        }

        all.ForEach(Propose);
    }

    private static string OtherCase(string text) =>
        string.Concat(text.Select(letter => char.IsUpper(letter) ? char.ToLowerInvariant(letter) : char.ToUpperInvariant(letter)));

    private static List<PathStep> StepsOf(Draft draft) => draft.Parent is null ? [] : [.. StepsOf(draft.Parent), draft.Step];

    // Renders with the new words spelled in some way, and drops the edits whose text then fails the test.
    private void Keep(Func<string, string> spell, Func<Carry, string?, bool> passes, List<Carry>? tried = null)
    {
        tried ??= all.FindAll(carry => carry.AfterWith(spell) != carry.After);
        if (tried.Count == 0)
        {
            return;
        }

        var data = work.Root.Original!.DeepClone();
        Dictionary<Draft, JsonNode> placed = [];
        foreach (var (draft, text) in tried.SelectMany(carry => carry.Results(spell)))
        {
            var owner = JsonSteps.Find(data, StepsOf(draft.Parent!))!;
            placed[draft] = draft.Step.Name is { } name ? owner[name] = text : owner[draft.Step.Index] = text;
        }

        var written = TextsByInput(data);
        string? TextOf(Carry carry) => written[(carry.Found.Node, placed[carry.Edits.First().Key])].OrderBy(text => !passes(carry, text)).FirstOrDefault();
        var failed = tried.Where(carry => !passes(carry, TextOf(carry) ?? (placed[carry.Edits.First().Key].ToString().Length == 0 ? "" : null))).ToHashSet();
        all.RemoveAll(failed.Contains);
    }

    private ILookup<(Syntax.Node, JsonNode?), string> TextsByInput(JsonNode data)
    {
        Trace? trace;
        try
        {
            trace = Renderer.RenderTraced(work.Template, data).Trace;
        }
        catch (TemplateException)
        {
            trace = null;
        }

        var texts = (trace?.Flatten() ?? []).SelectMany(written => written.Inputs.Select(input => (written, Input: trace!.Scope.Provenance.InData(input))));
        return texts.ToLookup(each => (each.written.Node, each.Input), each => each.written.Text.Trim());
    }

    private void Propose(Carry carry)
    {
        var (found, span) = (carry.Found, work.Document.SpanOf(carry.Found.Tokens));
        foreach (var (draft, text) in carry.Results(text => text))
        {
            var context = work.Layout.ContextOf(found.Node);
            var edit = new SlotEdit((Syntax.ValueNode)found.Node, context, draft, draft.Original!.ToString(), new ValueText(text), span)
            {
                Source = carry.After,
                IsFound = work.Bindings[found].Cursor!.Finds(draft, (Syntax.ValueNode)found.Node),
            };
            work.Edits.Add((edit, found.Tokens));
            work.Fields.Add((draft, found.Tokens, edit.Propose(carry.Evidence.And(Evidence.Carried), work.WeighsLoss).Evidence));
        }

        work.Bindings[found] = work.Bindings[found] with { Others = [.. carry.Edits.Select(input => input.Key)] };
    }

    private sealed class Carry(Found found, string before, string after, ILookup<Draft, TextEdit> edits, Evidence evidence)
    {
        public Found Found => found;

        public string After => after;

        public ILookup<Draft, TextEdit> Edits => edits;

        public Evidence Evidence => evidence;

        /// <summary>The page's text with the new words spelled in some way.</summary>
        public string AfterWith(Func<string, string> spell) => TextEdit.Apply(
            before, TextDiff.Hunks(before, after).Select(hunk => new TextEdit(hunk.OldStart, hunk.OldEnd, spell(after[hunk.NewStart..hunk.NewEnd]))));

        public IEnumerable<(Draft Draft, string Text)> Results(Func<string, string> spell) => edits.Select(input => (
            input.Key,
            TextEdit.Apply(input.Key.Original!.ToString(), input.OrderBy(edit => edit.Start).Select(edit => edit with { Text = spell(edit.Text) }))));
    }
}
