namespace MdTemplates.Matching;

/// <summary>The cheapest reading of some tokens against a pattern.</summary>
/// <param name="Cost">See <see cref="Costs"/>.</param>
/// <param name="Last">Its last step; null when it decided nothing.</param>
/// <param name="IsRough">It paid for a departure from the template or the original.</param>
internal readonly record struct Fit(long Cost, Step? Last, bool IsRough = false);
