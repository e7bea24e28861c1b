using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>The stretches of a document in which what is read is less than certain.</summary>
internal sealed class Doubts
{
    private readonly List<(TokenRange Tokens, Evidence Evidence)> doubts = [];

    // For each doubt in order of its start, the furthest end up to it; null when doubts were added since.
    private int[]? reach;
    private List<(int Start, int End)>? taken;

    public void Add(TokenRange tokens, Evidence evidence)
    {
        doubts.Add((tokens, evidence));
        reach = null;
    }

    /// <summary>Notes a stretch of the original's source that now stands where it does not belong.</summary>
    public void AddTaken((int Start, int End) source) => (taken ??= []).Add(source);

    /// <summary>What a node wrote is not gone, only out of place, so its data must not be cleared unseen.</summary>
    public Evidence? OfOriginal(Written? written) =>
        written is not null && taken?.Exists(source => source.Start < written.End && written.Start < source.End) == true ? Evidence.OutOfPlace : null;

    /// <summary>The weakest evidence for what is read in the tokens. A mere place is in doubt also at a doubt's edge.</summary>
    public Evidence At(TokenRange tokens) => Weakest(tokens, withEdges: tokens.IsEmpty);

    /// <summary>The weakest evidence in the tokens or at their edges.</summary>
    public Evidence Around(TokenRange tokens) => Weakest(tokens, withEdges: true);

    public bool Has(Evidence evidence, TokenRange place) => doubts.Count > 0 && Find(place, withEdges: true).Contains(evidence);

    private Evidence Weakest(TokenRange tokens, bool withEdges) =>
        doubts.Count == 0 ? Evidence.Exact : Find(tokens, withEdges).Aggregate(Evidence.Exact, (weakest, next) => weakest.And(next));

    private IEnumerable<Evidence> Find(TokenRange tokens, bool withEdges)
    {
        if (reach is null)
        {
            doubts.Sort((a, b) => a.Tokens.Start.CompareTo(b.Tokens.Start));
            var furthest = 0;
            reach = [.. doubts.Select(doubt => furthest = Math.Max(furthest, doubt.Tokens.End))];
        }

        for (var i = Search.First(doubts.Count, d => doubts[d].Tokens.Start > tokens.End) - 1; i >= 0 && reach[i] >= tokens.Start; i--)
        {
            var other = doubts[i].Tokens;
            if (withEdges ? tokens.Touches(other) : other.Start < tokens.End && tokens.Start < other.End)
            {
                yield return doubts[i].Evidence;
            }
        }
    }
}
