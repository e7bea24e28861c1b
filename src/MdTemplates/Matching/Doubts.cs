using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>The stretches of a document in which what is read is less than certain.</summary>
internal sealed class Doubts
{
    private readonly Dictionary<Evidence, Stretches> doubts = [];
    private Stretches? taken;

    public void Add(TokenRange tokens, Evidence evidence)
    {
        if (!doubts.TryGetValue(evidence, out var stretches))
        {
            doubts[evidence] = stretches = new Stretches();
        }

        stretches.Add(tokens.Start, tokens.End);
    }

    /// <summary>Notes a stretch of the original's source that now stands where it does not belong.</summary>
    public void AddTaken((int Start, int End) source) => (taken ??= new Stretches()).Add(source.Start, source.End);

    /// <summary>What a node wrote is not gone, only out of place, so its data must not be cleared unseen.</summary>
    public Evidence? OfOriginal(Written? written) => written is not null && taken?.Overlap(written.Start, written.End) == true ? Evidence.OutOfPlace : null;

    /// <summary>The weakest evidence for what is read in the tokens. A mere place is in doubt also at a doubt's edge.</summary>
    public Evidence At(TokenRange tokens) => tokens.IsEmpty ? Around(tokens) : Weakest(tokens.Start, tokens.End);

    /// <summary>The weakest evidence in the tokens or at their edges.</summary>
    public Evidence Around(TokenRange tokens) => Weakest(tokens.Start - 1, tokens.End + 1);

    public bool Has(Evidence evidence, TokenRange place) => doubts.GetValueOrDefault(evidence)?.Overlap(place.Start - 1, place.End + 1) == true;

    private Evidence Weakest(int start, int end)
    {
        var weakest = Evidence.Exact;
        foreach (var (evidence, stretches) in doubts)
        {
            weakest = stretches.Overlap(start, end) ? weakest.And(evidence) : weakest;
        }

        return weakest;
    }
}
