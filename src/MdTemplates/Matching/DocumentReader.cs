using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>Finds the page in a text, matches it against the template, and marks what looks damaged.</summary>
internal static class DocumentReader
{
    // A remark this long that is also in the original is page content, not chatter.
    private const int ShortestPageLine = 20;

    public static (Document Document, Match Match) Read(CompiledTemplate template, string markdown, Rendition? original)
    {
        var document = markdown == original?.Document.Source ? original.Document
            : Document.TryParse(markdown, template.HasFrontMatter) ?? throw new DocumentException(DocumentMessages.NestedTooDeeply());
        if (document.Tokens == original?.Document.Tokens)
        {
            return (document, new Match(Reading.Of(original, original.Trace), new Doubts(), [], IsRespelled: false));
        }

        var attempt = new Attempt(template, document, original);
        if (Wrapping.Find(document, template.HasFrontMatter) is not { } wrapping)
        {
            return attempt.Finish();
        }

        var unwrapped = new Attempt(template, wrapping.Inner, original);
        var isBetter = unwrapped.Unchanged != attempt.Unchanged
            ? unwrapped.Unchanged > attempt.Unchanged
            : unwrapped.Fit.Cost + Costs.Reworded < attempt.Fit.Cost || (wrapping.IsLabelled && original?.Document.Tokens.Contains(Token.Code) == false && !unwrapped.Fit.IsRough);
        if (!isBetter)
        {
            return attempt.Finish();
        }

        var (page, match) = unwrapped.Finish();
        if (!wrapping.IsClosed && page.Tokens.Length > 0)
        {
            match.Doubts.Add(page.Ending, Evidence.CutOff);
        }

        match.Diagnostics.AddRange(wrapping.Outside.Select(part => DocumentMessages.Unwrapped(
            document,
            document.Lines.Span(part.Start, part.End),
            markdown[part.Start..part.End].Split('\n').Any(line => line.Trim().Length >= ShortestPageLine && original?.Document.Source.Contains(line.Trim(), StringComparison.Ordinal) == true))));
        return (page, match);
    }

    private sealed class Attempt
    {
        private readonly Document document;
        private readonly Rendition? original;
        private readonly Hints? hints;

        public Attempt(CompiledTemplate template, Document document, Rendition? original)
        {
            (this.document, this.original) = (document, original);
            hints = original is null ? null : new Hints(original, document);
            Fit = Matcher.Match(template.Pattern, document, hints);
        }

        public Fit Fit { get; }

        /// <summary>How many blocks are as they were rendered.</summary>
        public int Unchanged => hints?.Blocks.Count(pair => pair.Basis == PairBasis.Equal) ?? 0;

        public (Document, Match) Finish()
        {
            var match = new MatchBuilder(document, hints).Build(Fit);
            return (document, match with { Hints = hints });
        }
    }
}
