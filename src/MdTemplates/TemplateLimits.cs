namespace MdTemplates;

/// <summary>
/// How much a template takes on. Past a limit it throws a <see cref="TemplateException"/>, or for a document that it reads a
/// <see cref="DocumentException"/>, which names the limit. Each is at least 1, and lengths count UTF-16 code units.
/// </summary>
public sealed record TemplateLimits
{
    /// <summary>Files are read whole, before any other limit can be checked.</summary>
    internal const int MaxFileBytes = 256 * 1024 * 1024;

    /// <summary>Copying and comparing data recurses, and must fit the stack of any thread.</summary>
    private const int DeepestData = 512;

    internal static TemplateLimits Default { get; } = new();

    /// <summary>The longest document that is read or rendered; 64,000,000 unless set.</summary>
    public int MaxDocumentLength { get; init => field = InRange(value); } = 64_000_000;

    /// <summary>The longest template, with the text of each use of a partial, layout or constant; 4,000,000 unless set.</summary>
    public int MaxTemplateLength { get; init => field = InRange(value); } = 4_000_000;

    /// <summary>How often one template may use partials, layouts, constants, children and the arguments of MDX partials; 10,000 unless set.</summary>
    public int MaxIncludes { get; init => field = InRange(value); } = 10_000;

    /// <summary>How many values the data may have, objects and lists included; 10,000,000 unless set.</summary>
    public int MaxDataValues { get; init => field = InRange(value); } = 10_000_000;

    /// <summary>How deeply the data's objects and lists may nest; 256 unless set, and at most 512.</summary>
    public int MaxDataDepth { get; init => field = InRange(value, DeepestData); } = 256;

    /// <summary>How many items all the loops of one render may visit; 5,000,000 unless set.</summary>
    public int MaxIterations { get; init => field = InRange(value); } = 5_000_000;

    private static int InRange(int value, int most = int.MaxValue)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, most);
        return value;
    }
}
