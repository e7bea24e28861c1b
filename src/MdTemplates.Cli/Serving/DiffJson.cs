using System.Text.Json.Nodes;
using DiffPlex;
using DiffPlex.Chunkers;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Serving;

/// <summary>Differences for the browser. A piece is a string where nothing changed, and otherwise the pair of old and new.</summary>
internal static class DiffJson
{
    /// <summary>The unchanged lines that are shown on each side of an edit.</summary>
    private const int Context = 3;

    public static JsonArray Words(string old, string @new) => Pieces(WordDiff.Between(old, @new));

    public static JsonArray Whole(string old, string @new) => Pieces([new DiffPiece(old, @new)]);

    /// <summary>The changed lines of a file with their neighbours, each with its sign and number. A null stands for lines left out.</summary>
    public static JsonArray Lines(string before, string after)
    {
        var diff = Differ.Instance.CreateDiffs(before, after, ignoreWhiteSpace: false, ignoreCase: false, new LineChunker());
        List<JsonNode?> lines = [];
        var (next, shift, count) = (0, 0, diff.PiecesOld.Count - (before.EndsWith('\n') ? 1 : 0));
        void Add(string sign, int index, JsonArray pieces) => lines.Add(new JsonObject { ["sign"] = sign, ["number"] = index + 1, ["pieces"] = pieces });
        void Keep(int end)
        {
            for (; next < end; next++)
                Add(" ", next + shift, Whole(diff.PiecesOld[next], diff.PiecesOld[next]));
        }

        foreach (var (index, block) in diff.DiffBlocks.Index())
        {
            if (block.DeleteStartA - Context > next)
            {
                lines.AddRange(index > 0 ? [null] : []);
                next = block.DeleteStartA - Context;
            }

            Keep(block.DeleteStartA);
            var removed = diff.PiecesOld.Skip(block.DeleteStartA).Take(block.DeleteCountA).ToList();
            var added = diff.PiecesNew.Skip(block.InsertStartB).Take(block.InsertCountB).ToList();
            var arePairs = removed.Count == added.Count;
            foreach (var (i, line) in removed.Index())
                Add("-", block.DeleteStartA + i, Words(line, arePairs ? added[i] : line));
            foreach (var (i, line) in added.Index())
                Add("+", block.InsertStartB + i, Words(arePairs ? removed[i] : line, line));

            (next, shift) = (next + removed.Count, shift + added.Count - removed.Count);
            Keep(Math.Min(next + Context, index + 1 < diff.DiffBlocks.Count ? diff.DiffBlocks[index + 1].DeleteStartA : count));
        }

        return new JsonArray([.. lines]);
    }

    private static JsonArray Pieces(IEnumerable<DiffPiece> pieces) => new([.. pieces.Select(piece =>
        piece.IsChanged ? new JsonArray(SafeText.Lines(piece.Old), SafeText.Lines(piece.New)) : (JsonNode)SafeText.Lines(piece.Old))]);
}
