namespace MdTemplates.Matching;

/// <summary>The cheapest reading so far that ends in one state of a pattern.</summary>
internal record struct Candidate(long Cost, Step? Last)
{
    public bool IsRough { get; set; }

    /// <summary>In a hole: the index of its first atom.</summary>
    public int HoleStart { get; set; }

    /// <summary>In a hole of text: how many elements it has opened and not closed.</summary>
    public int Depth { get; set; }

    /// <summary>In a hole of text: how many of its tokens were the template's own in the original.</summary>
    public int TakenFixed { get; set; }

    /// <summary>In text: the fixed tokens that fitted, less those added or dropped.</summary>
    public int Agreement { get; set; }

    /// <summary>The state that it came from without taking an atom, or -1.</summary>
    public int From { get; set; }

    public readonly Candidate Pay(long cost) => this with { Cost = Cost + cost, IsRough = IsRough || cost >= Costs.Reworded };
}
