using System.Runtime.CompilerServices;
using MdTemplates.Compilation;

namespace MdTemplates.Matching;

/// <summary>The wholly fixed blocks that a pattern has under conditions, reduced to their letters.</summary>
internal static class OptionalTexts
{
    private static readonly ConditionalWeakTable<Pattern, HashSet<string>> Known = [];

    public static HashSet<string> Of(Pattern pattern) => Known.GetValue(pattern, static pattern =>
    [
        .. Part.Flatten(pattern.Parts).OfType<ChoicePart>().SelectMany(choice => choice.Children).OfType<BlockPart>()
            .Where(block => block.Content is { Varies: false, HasWords: true }).Select(block => Letters(TokensOf(block))),
    ]);

    public static string Letters(ReadOnlySpan<char> tokens) => string.Concat(tokens.ToArray().Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant));

    private static string TokensOf(BlockPart block) => block.Content.FixedTokens ?? string.Concat(block.Content.Blocks.Select(TokensOf));
}
