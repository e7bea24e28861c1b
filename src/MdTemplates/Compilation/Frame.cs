using MdTemplates.Documents;

namespace MdTemplates.Compilation;

/// <summary>
/// The template's text around one value. Parsing a value inside it shows what the value means there,
/// and whether the template's own structure survives it.
/// </summary>
internal sealed class Frame
{
    private const Flavor OfSync = Flavor.FloatingFootnotes | Flavor.Lenient;

    private readonly string before;
    private readonly string after;
    private readonly Flavor flavor;
    private readonly Lazy<(string Head, string Tail)> around;

    public Frame(Document skeleton, TokenRange hole, (int Start, int End) place, bool isBlock, int dropped = 0)
    {
        var blocks = skeleton.Blocks(skeleton.All).FindAll(block => skeleton[block] != Token.FrontMatter);
        flavor = skeleton.Flavor & ~Flavor.FrontMatter;
        var own = blocks.FindLastIndex(block => block <= hole.Start);
        var first = blocks[Math.Max(0, own - 1)];
        first = skeleton[first] == Token.Row ? skeleton.HeaderOf(first) : first;
        var end = Math.Max(place.End, skeleton.Start(skeleton.Mate(blocks[Math.Min(own + 1, blocks.Count - 1)])));
        before = skeleton.Source[skeleton.LineStart(Math.Min(place.Start, skeleton.Start(first)))..(place.Start - dropped)];

        // The last paragraph is there to be swallowed by whatever the value leaves open.
        after = $"{skeleton.Source[place.End..end]}\n\n{Skeleton.Placeholder}\n";

        // The other modes would remember that a call was cancelled.
        around = new Lazy<(string, string)>(() => Surroundings(skeleton.Source[place.Start..place.End], isBlock), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>Where a value's text starts in the source of a placed document.</summary>
    public int Offset => before.Length;

    /// <summary>The value's tokens when written here; null when it disturbs what is around it.</summary>
    public (Document Document, TokenRange Tokens)? Place(string written, string definitions = "", Flavor ofPage = Flavor.None)
    {
        var (head, tail) = around.Value;
        if (Document.TryParse(string.Concat(before, written, after, definitions), flavor | (ofPage & OfSync)) is not { } document
            || document.Tokens.Length < head.Length + tail.Length
            || !document.Tokens.StartsWith(head, StringComparison.Ordinal) || !document.Tokens.EndsWith(tail, StringComparison.Ordinal))
        {
            return null;
        }

        var tokens = document.TrimSpaces(new TokenRange(head.Length, document.Tokens.Length - tail.Length));
        var breaksTemplateLine = tokens.Length > 1 && document[tokens.End - 2] == Token.Break && document.Start(tokens.End - 1) > Offset + written.Length;
        return document.Balance(tokens) == tokens && !breaksTemplateLine ? (document, tokens) : null;
    }

    private (string Head, string Tail) Surroundings(string placeholder, bool isBlock)
    {
        var document = Document.TryParse(before + placeholder + after, flavor)!;
        var hole = document.Within(before.Length, before.Length + placeholder.Length);
        hole = !isBlock && !hole.IsEmpty && Token.IsBlock(document[hole.Start]) ? document.Content(hole.Start) : hole;
        return (document.Tokens[..hole.Start].TrimEnd(' '), document.Tokens[hole.End..].TrimStart(' '));
    }
}
