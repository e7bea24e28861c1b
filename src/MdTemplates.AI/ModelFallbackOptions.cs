namespace MdTemplates.AI;

/// <summary>How a <see cref="ModelFallback"/> uses its model.</summary>
public sealed record ModelFallbackOptions
{
    /// <summary>Apply the model's verified changes. By default they are held. The result needs review either way.</summary>
    public bool ApplyChanges { get; init; }

    /// <summary>How long to wait for each answer, or <see cref="System.Threading.Timeout.InfiniteTimeSpan"/>.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>The most characters in one request. A longer one is not sent.</summary>
    public int MaxRequestLength { get; init; } = 100_000;
}
