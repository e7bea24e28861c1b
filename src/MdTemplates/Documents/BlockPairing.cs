using MdTemplates.Text;

namespace MdTemplates.Documents;

/// <summary>Finds which old block each new block is.</summary>
internal static class BlockPairing
{
    public static Pair[] Of(Document oldDocument, List<int> oldBlocks, Document newDocument, List<int> newBlocks) =>
        Pairing.Of(Items(oldDocument, oldBlocks), Items(newDocument, newBlocks));

    private static List<PairItem> Items(Document document, List<int> blocks) =>
        blocks.ConvertAll(block => new PairItem(document.Slice(document.Node(block)).ToString(), Kind: KindOf(document[block])));

    // Prose that became a heading, a quote or an item, or stopped being one, is still the same block.
    private static char KindOf(char block) => Token.IsHeading(block) || Token.IsItem(block) || block == Token.Quote ? Token.Paragraph : block;
}
