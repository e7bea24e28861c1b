namespace MdTemplates.Conventions;

/// <summary>Overrides the conventions for one member of the data.</summary>
public sealed record MemberLayout
{
    /// <summary>How the member is shown if it is a list.</summary>
    public LayoutStyle Style { get; init; }

    /// <summary>The member's label, heading or column header, as plain text.</summary>
    public string? Label { get; init; }

    /// <summary>The keys that a table shows, in order. A sync keeps the others.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The key whose value is the heading of each item, or of the page.</summary>
    public string? TitleKey { get; init; }
}
