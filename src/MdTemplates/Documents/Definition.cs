namespace MdTemplates.Documents;

/// <summary>A link's or a footnote's definition. It has no tokens, since it means the same wherever it stands.</summary>
/// <param name="Label">In capitals; a footnote's starts with a caret.</param>
/// <param name="Target">A link's address and title, or a footnote's tokens.</param>
/// <param name="Start">Where it starts in the source.</param>
/// <param name="End">Where it ends in the source.</param>
internal sealed record Definition(string Label, string Target, int Start, int End)
{
    /// <summary>For comparing.</summary>
    public string Meaning { get; } = $"{Label}\n{Target}";

    public bool IsFootnote => Label.StartsWith('^');

    public string Address => Target.Split('\n')[0];

    /// <summary>The source offset of each link or mark that uses it.</summary>
    public List<int> Uses { get; } = [];

    public static string LabelOf(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();
}
