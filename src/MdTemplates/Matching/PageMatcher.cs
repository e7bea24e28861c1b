using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>Finds the page in a text, which may be a reply with the page in a code fence, and reads all of it by the template.</summary>
internal static class PageMatcher
{
    // A remark this long that is also in the original is page content, not chatter.
    private const int ShortestPageLine = 20;

    public static Match Read(CompiledTemplate template, PageAlignment alignment) => Read(template, alignment.Page, alignment);

    /// <summary>With no rendered page to compare with.</summary>
    public static Match Read(CompiledTemplate template, string markdown) =>
        Read(template, Document.TryParse(markdown, template.Flavor) ?? throw new DocumentException(DocumentMessages.NestedTooDeeply()), null);

    private static Match Read(CompiledTemplate template, Document document, PageAlignment? alignment)
    {
        var original = alignment?.Original;
        var attempt = new Attempt(template, document, alignment);
        var startsAsRendered = alignment?.Blocks.Pairs is [{ Basis: PairBasis.Equal, Old: 0 }, ..];
        if (Wrapping.Find(document) is not { } wrapping || document.Tokens == original?.Document.Tokens || (startsAsRendered && !attempt.Fit.IsRough))
        {
            return attempt.Finish();
        }

        var inner = alignment is null ? null : new PageAlignment(alignment.Original, wrapping.Inner, alignment.Declared) { Columns = alignment.Columns };
        var unwrapped = new Attempt(template, wrapping.Inner, inner);
        if (!IsBetter(unwrapped, attempt, isDeclared: wrapping.IsLabelled && original?.Document.Tokens.Contains(Token.Code) == false))
        {
            return attempt.Finish();
        }

        var match = unwrapped.Finish();
        if (!wrapping.IsClosed && match.Document.Tokens.Length > 0)
        {
            match.Doubts.Add(match.Document.Ending, Evidence.CutOff);
        }

        bool IsPageText(string line) =>
            (line.Length >= ShortestPageLine || (startsAsRendered && line.Length > 0)) && original?.Source.Contains(line, StringComparison.Ordinal) == true;
        foreach (var (start, end) in wrapping.Outside)
        {
            var losesContent = document.Source[start..end].Split('\n', StringSplitOptions.TrimEntries).Any(IsPageText);
            if (losesContent)
            {
                match.Doubts.Add(match.Document.All, Evidence.OutOfPlace);
            }

            match.Diagnostics.Add(DocumentMessages.Unwrapped(document, document.Lines.Span(start, end), losesContent));
        }

        return match;
    }

    private static bool IsBetter(Attempt unwrapped, Attempt whole, bool isDeclared) => unwrapped.Unchanged != whole.Unchanged
        ? unwrapped.Unchanged > whole.Unchanged
        : unwrapped.Fit.Cost + Costs.Reworded < whole.Fit.Cost || (isDeclared && !unwrapped.Fit.IsRough);

    private sealed class Attempt(CompiledTemplate template, Document document, PageAlignment? alignment)
    {
        private Fit? fit;

        public Fit Fit => fit ??= Matcher.Match(template.Pattern, document, alignment?.Hints);

        public int Unchanged => alignment?.Blocks.Unchanged ?? 0;

        public Match Finish()
        {
            var match = alignment is not null && document.Tokens == alignment.Original.Document.Tokens
                ? new Match(document, Reading.Of(alignment.Original, alignment.Original.Trace), new Doubts(), [], IsRespelled: false)
                : new MatchBuilder(document, alignment?.Hints).Build(Fit);
            return match with { Alignment = alignment };
        }
    }
}
