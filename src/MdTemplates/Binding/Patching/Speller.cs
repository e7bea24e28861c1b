using System.Text;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Rendering;

namespace MdTemplates.Binding.Patching;

/// <summary>Spells tokens of the edited document as text of a value.</summary>
internal sealed class Speller(Document document, SlotContext context, bool isPlain)
{
    public Document Document => document;

    /// <summary>Gives a text the old one's line ends, and the white space at its ends that a document cannot show.</summary>
    public static string WithEdgesOf(string old, string text)
    {
        var end = old[old.TrimEnd().Length..];
        text = text.Length > 0 && !char.IsWhiteSpace(text[^1]) && end.Length < old.Length ? text + end.ReplaceLineEnds() : text;
        return old.Contains("\r\n", StringComparison.Ordinal) ? text.Replace("\n", "\r\n") : text;
    }

    /// <summary>The text as the document has it, less what the renderer would add.</summary>
    public string AsWritten(TokenRange tokens)
    {
        var text = Spell(tokens, Spelling.WithDefinitions);
        if (isPlain || context.Kind == ContextKind.Block || !text.Contains('\\'))
        {
            return text;
        }

        // Backslashes that the renderer would put back are its own.
        var bare = Spell(tokens, Spelling.Unescaped);
        return Escaper.Escape(bare, context, isPlain) == Escaper.Escape(text, context, isPlain) ? bare : text;
    }

    public string Spell(TokenRange tokens, Spelling spelling, ISet<int>? keep = null, ISet<string>? definitions = null)
    {
        if (isPlain)
        {
            return Plain(tokens, spelling);
        }

        var text = SourceText.Of(document, tokens, spelling, keep, definitions);
        text = context.InTable ? text.Replace(@"\|", "|") : text;
        return context.Kind == ContextKind.Block ? text : text.Replace(Escaper.LineBreak, "\n");
    }

    private string Plain(TokenRange tokens, Spelling spelling)
    {
        var text = new StringBuilder();
        for (var token = tokens.Start; token < tokens.End; token++)
        {
            var kind = document[token];
            token = kind is Token.Url or Token.Title or Token.Info or Token.Detail ? document.Mate(token) : token;
            text.Append(kind switch
            {
                Token.Break => "\n",
                ' ' when context.Kind == ContextKind.Block && document.IsLineEnd(token) && !(spelling.HasFlag(Spelling.Unfilled) && document.LineEnds.IsWrap(token)) => "\n",
                _ when Token.IsLeaf(kind) && text.Length > 0 => "\n\n",
                _ => Token.IsStructure(kind) ? "" : $"{kind}",
            });
        }

        return Token.Decode(text.ToString());
    }
}
