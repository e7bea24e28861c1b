using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Mdx.Parsing;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx;

/// <summary>One file, parsed to terms.</summary>
/// <param name="Source">Its text and its declarations.</param>
/// <param name="FrontMatter">Its front matter if that is output, and else nothing.</param>
/// <param name="Parts">What follows, with the comments that start sections.</param>
internal sealed record MdxFile(MdxSource Source, IReadOnlyList<Term> FrontMatter, IReadOnlyList<Term> Parts)
{
    public static MdxFile Parse(MdxSource source)
    {
        var text = source.Text;
        var length = TemplateFrontMatter.Length(text);
        var frontMatter = FrontMatterParser.Parse(source.Before(length));
        var isOutput = frontMatter.Any(part => part is not TextTerm);
        var start = isOutput || length == 0 ? length : BlankEdges.Skip(text, length);
        return new MdxFile(source, isOutput ? frontMatter : [], new ExpressionParser(new Lexer(source) { Position = start }).Markup.ParseDocument());
    }

    /// <summary>The parts without section comments, and with the text on both sides of one joined.</summary>
    public List<Term> Body()
    {
        List<Term> body = [];
        foreach (var part in Parts.Where(part => part is not SectionTerm))
        {
            if (part is TextTerm next && body is [.., TextTerm last])
            {
                body[^1] = last with { Text = last.Text + next.Text, End = next.End };
            }
            else
            {
                body.Add(part);
            }
        }

        return body;
    }

    /// <summary>The parts as a block to be put somewhere else, without the blank lines around them.</summary>
    public static MarkupTerm AsBlock(IEnumerable<Term> terms)
    {
        var parts = terms.ToList();
        if (parts is [TextTerm first, ..])
        {
            parts[0] = first with { Text = BlankEdges.TrimStart(first.Text) };
        }

        if (parts is [.., TextTerm last])
        {
            parts[^1] = last with { Text = BlankEdges.TrimEnd(last.Text) };
        }

        parts.RemoveAll(part => part is TextTerm { Text: "" });
        return new MarkupTerm(parts, MarkupKind.Block) { Start = parts.FirstOrDefault()?.Start ?? 0, End = parts.LastOrDefault()?.End ?? 0 };
    }
}
