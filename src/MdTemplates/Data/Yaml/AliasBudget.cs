namespace MdTemplates.Data.Yaml;

/// <summary>How far aliases may still expand: aliases of aliases grow exponentially. The documents of one file share it.</summary>
internal sealed class AliasBudget
{
    private long left = 200_000;

    public bool TrySpend(long weight) => (left -= weight) >= 0;
}
