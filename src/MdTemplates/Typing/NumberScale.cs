namespace MdTemplates.Typing;

/// <summary>Which of a number's two readings is of the size that its field has. The old value speaks first, and then its siblings.</summary>
/// <param name="fraction">The size of the smaller reading.</param>
/// <param name="old">The size of the old value, if there is one.</param>
/// <param name="siblings">The sizes of the field in other items.</param>
internal sealed class NumberScale(double fraction, double[] old, double[] siblings)
{
    /// <summary>A value may grow this many times to reach the thousands; to reach the fraction it would then shrink fifty times or more.</summary>
    private const double MostGrowth = 20;

    /// <summary>A value may shrink this many times to reach the fraction. It is less, since three decimals are rarer than thousands.</summary>
    private const double MostShrinking = 5;

    public bool IsUnknown => old.Length + siblings.Length == 0;

    public bool HasFractions => old.Concat(siblings).Any(size => !double.IsInteger(size));

    public bool SuggestsThousands => Witnesses.Any(IsLarge) && !Witnesses.Any(IsSmall);

    public bool SuggestsFraction => Witnesses.Any(IsSmall) && !Witnesses.Any(IsLarge);

    private double[] Witnesses => old.Any(size => IsLarge(size) || IsSmall(size)) ? old : siblings;

    private bool IsLarge(double size) => size * MostGrowth >= fraction * 1000;

    private bool IsSmall(double size) => size <= fraction * MostShrinking;
}
