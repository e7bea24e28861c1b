using System.Text;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Collects fixed text and the terms between it. No two texts are neighbours in the result.</summary>
internal sealed class MarkupParts(int start)
{
    private readonly List<Term> parts = [];
    private int textStart = start;

    /// <summary>The fixed text since the last term.</summary>
    public StringBuilder Text { get; } = new();

    /// <summary>Nothing comes before, or a blank line does.</summary>
    public bool IsAtBlockStart => Text.Length == 0 ? parts is [] or [.., SectionTerm] : Text is [.., '\n', '\n'];

    /// <summary>Adds a term that stands, with its braces, from <paramref name="from"/> to <paramref name="to"/>.</summary>
    public void Add(Term term, int from, int to)
    {
        Close(from);
        parts.Add(term);
        textStart = to;
    }

    public List<Term> Close(int end)
    {
        if (Text.Length > 0)
        {
            parts.Add(new TextTerm(Text.ToString()) { Start = textStart, End = end });
            Text.Clear();
        }

        return parts;
    }
}
