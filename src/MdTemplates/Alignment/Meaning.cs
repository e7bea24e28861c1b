using MdTemplates.Compilation;
using MdTemplates.Documents;

namespace MdTemplates.Alignment;

/// <summary>The one form in which a value's tokens are compared, wherever they were taken from.</summary>
internal static class Meaning
{
    public static string Of(Document document, TokenRange tokens, SlotContext context)
    {
        var meaning = document.Slice(Core(document, tokens, context)).ToString();
        return context.Kind == ContextKind.AutoLink ? Address.Decode(meaning) : meaning;
    }

    /// <summary>The tokens without the paragraph, cell or scalar that only carries them, and without spaces at the ends of prose.</summary>
    public static TokenRange Core(Document document, TokenRange tokens, SlotContext context)
    {
        while (!tokens.IsEmpty && document.Node(tokens.Start) == tokens && document[tokens.Start] is var kind && context.Kind switch
        {
            ContextKind.Block or ContextKind.Unseen => kind == Token.Paragraph,
            ContextKind.FrontMatter => kind == Token.Code,
            _ => Token.IsBlock(kind),
        })
        {
            tokens = document.Content(tokens.Start);
        }

        return context.Kind is ContextKind.CodeBlock or ContextKind.FrontMatter ? tokens : document.TrimSpaces(tokens);
    }
}
