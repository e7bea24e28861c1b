using MdTemplates.Data;
using MdTemplates.Messages;

namespace MdTemplates.Matching.Verbatim;

/// <summary>How far a <see cref="TextMatcher"/> has read.</summary>
internal sealed class TextCursor(string text)
{
    private LineMap? lines;

    public int At { get; set; }

    /// <summary>A value has taken the blank lines after it, so the template's are not looked for.</summary>
    public bool IsAfterBlocks { get; set; }

    /// <summary>Set to have each value's place noted.</summary>
    public List<FieldReading>? Fields { get; init; }

    /// <summary>The data path of the item being read, while places are noted.</summary>
    public string Path { get; set; } = "";

    public ReadOnlySpan<char> Rest => text.AsSpan(At);

    public string PathTo(string[] names) => names.Aggregate(Path, (path, name) => new PathStep(name).AppendTo(path));

    /// <summary>Notes that the next characters are a value.</summary>
    public void Note(string[] names, int length) =>
        Fields?.Add(new FieldReading(PathTo(names), (lines ??= new LineMap(text)).Span(At, At + length), Evidence.Exact.Confidence, Evidence.Exact.Reason));
}
