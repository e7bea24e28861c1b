namespace MdTemplates.Syntax.Scriban;

/// <summary>Finds the text that a loop writes between its items, so that it is read as a separator and not as a part of each item.</summary>
internal static class LoopSeparator
{
    /// <summary>Takes the text under a closing <c>if !for.last</c>, or an opening <c>if !for.first</c>, out of the body.</summary>
    public static (IReadOnlyList<Node> Body, TextNode? Separator) Split(IReadOnlyList<Node> body) => body switch
    {
        [_, .., var last] when TextUnless("for.last", last) is { } text => ([.. body.SkipLast(1)], text),
        [var first, _, ..] when TextUnless("for.first", first) is { } text => ([.. body.Skip(1)], text),
        _ => (body, null),
    };

    private static TextNode? TextUnless(string position, Node node) => (node as ConditionNode)?.Branches switch
    {
        [{ Test: NotTest { Operand: ComputedTest test }, Body: [TextNode text] }, { Body: [] }] when test.Source == position => text,
        [{ Test: ComputedTest test, Body: [] }, { Test: null, Body: [TextNode text] }] when test.Source == position => text,
        [{ Test: ComputedTest test, Body: [TextNode text] }, { Body: [] }] when test.Source == $"{position} == false" => text,
        _ => null,
    };
}
