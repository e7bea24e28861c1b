using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;

namespace MdTemplates.Matching;

/// <summary>Fits a table's header and rows, finding each column by its name wherever it stands.</summary>
internal sealed class RowMatcher(Matcher matcher)
{
    private readonly Document document = matcher.Document;
    private readonly Dictionary<(IReadOnlyList<string>, int), ColumnMap?> maps = [];

    public Fit? Fit(BlockPart part, int row)
    {
        var header = document.HeaderOf(row);
        if (!maps.TryGetValue((part.Columns!, header), out var map))
        {
            maps[(part.Columns!, header)] = map = WithAccepted(ColumnMap.Find(part.Columns!, document, header), header);
        }

        if (map is null || (!map.IsExact && !matcher.IsTolerant))
        {
            return null;
        }

        var cells = document.Blocks(document.Content(row));
        return row == header ? FitHeader(part, row, cells, map) : FitRow(part, row, cells, map);
    }

    private static Fit Add(Fit fit, StepKind kind, Part? part, TokenRange tokens, int cost) =>
        new(fit.Cost + cost, new Step(kind, part, tokens, fit.Last), fit.IsRough || kind != StepKind.Respelled);

    private ColumnMap? WithAccepted(ColumnMap? map, int header)
    {
        if (map is null || matcher.Hints?.Columns is not { Count: > 0 } accepted)
        {
            return map;
        }

        var cells = document.Blocks(document.Content(header));
        var renamed = map.Renamed.Where(column => !accepted.Contains(document.SpanOf(document.Node(cells[map.Cells[column]])).Start));
        return new ColumnMap(map.Cells, map.Width, [.. renamed], map.IsRespelled);
    }

    private bool SplitsWikilink(int row, List<int> cells) => document.Slice(document.Node(row)).Contains("]]", StringComparison.Ordinal)
        && cells.Exists(cell => SiteSyntax.EndsInWikilink(document.Slice(document.Content(cell))));

    private Fit FitHeader(BlockPart part, int row, List<int> cells, ColumnMap map)
    {
        var fit = new Fit(Costs.FixedMatch * cells.Count, null);
        if (map.IsRespelled || part.Detail != document.DetailOf(row))
        {
            fit = Add(fit, StepKind.Respelled, part, document.Node(row), 0);
        }

        for (var column = 0; column < map.Cells.Length; column++)
        {
            var cell = part.Content.Parts[column];
            fit = map.Cells[column] < 0 ? Add(fit, StepKind.Missing, cell, new TokenRange(row + 1, row + 1), Costs.MostForText)
                : map.Renamed.Contains(column) ? Add(fit, StepKind.Reworded, cell, document.Node(cells[map.Cells[column]]), Costs.MostForText)
                : fit;
        }

        fit = Enumerable.Range(0, cells.Count).Except(map.Cells).Aggregate(fit, (sum, extra) => Add(sum, StepKind.ExtraColumn, null, document.Node(cells[extra]), Costs.MostForText));
        return fit.IsRough ? fit with { Cost = fit.Cost + Costs.Reworded } : fit;
    }

    private Fit? FitRow(BlockPart part, int row, List<int> cells, ColumnMap map)
    {
        var fit = new Fit(0, document.IsShortRow(row) ? Step.Doubt(Evidence.ShortRow, document.Node(row), null) : null, !map.IsExact);
        for (var column = 0; column < map.Cells.Length; column++)
        {
            var cell = (BlockPart)part.Content.Parts[column];
            var tokens = map.Cells[column] < 0 ? new TokenRange(row + 1, row + 1) : document.Node(cells[map.Cells[column]]);
            if (!tokens.IsEmpty && matcher.FitBlock(cell, tokens.Start) is { } found)
            {
                var step = new Step(StepKind.Block, cell, tokens, fit.Last) { Inner = found.Last };
                fit = new Fit(fit.Cost + found.Cost, map.Renamed.Contains(column) ? Step.Doubt(Evidence.InRenamedColumn, tokens, step) : step, fit.IsRough || found.IsRough);
            }
            else if (matcher.IsTolerant)
            {
                fit = Add(fit, StepKind.Missing, cell, new TokenRange(row + 1, row + 1), Costs.MostForText);
                fit = tokens.Length > 2 ? Add(fit, StepKind.Stray, null, tokens, Costs.MostForText) : fit;
            }
            else
            {
                return null;
            }
        }

        // The bar in a wikilink ends a cell too, and the cell that it pushes out may be an empty one.
        if (cells.Count <= map.Width && SplitsWikilink(row, cells))
        {
            fit = fit with { Last = Step.Doubt(Evidence.LongRow, document.Node(row), fit.Last) };
        }

        // A cell beyond the header's count, usually from a pipe that was not escaped, has shifted the ones before it.
        foreach (var extra in cells.Skip(map.Width))
        {
            fit = Add(fit with { Last = Step.Doubt(Evidence.LongRow, document.Node(row), fit.Last) }, StepKind.Stray, null, document.Node(extra), Costs.MostForText);
        }

        return fit;
    }
}
