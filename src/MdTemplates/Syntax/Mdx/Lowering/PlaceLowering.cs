using MdTemplates.Syntax.Functions;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lowers a term that picks a value out of the data, by a fixed path or by a lookup.</summary>
internal sealed class PlaceLowering(MdxSource source, Evaluator evaluator)
{
    /// <summary>Null for a term that computes a new value.</summary>
    public PathExpression? PathOf(Term term, Names names)
    {
        if (term is CallTerm { Arguments: [var first and not SpreadTerm, ..] } call && source.Composer.PassesThrough(names.GlobalName(call.Callee)))
        {
            return PathOf(first, names);
        }

        return names.PathOf(term) ?? (Picks(term, names) ? Lookup(term, names) : null);
    }

    /// <summary>Whether the term's value may be a part of the data, or a list or an object of parts.</summary>
    public bool Selects(Term term, Names names) => term switch
    {
        _ when names.Resolve(term) is { } local => local.Selects,
        MemberTerm { IsIndexed: false, Key: LiteralTerm { Value: "length" } } => false,
        MemberTerm member => Selects(member.Target, names),
        BinaryTerm { Operator: "??" or "||" } fallback => Selects(fallback.Left, names),
        ConditionalTerm choice => Selects(choice.Then, names) || Selects(choice.Else, names),
        CallTerm call when names.GlobalName(call.Callee) is { } name => HandsOn(name) && call.Arguments is [var first, ..] && Selects(first, names),
        CallTerm { Receiver: { } list, Method: { } method } => IsOfItems(method) && Selects(list, names),
        ListTerm or SpreadTerm or ObjectTerm => term.Children.Any(child => Selects(child, names)),
        _ => false,
    };

    // A text has slice, concat and at too, but their results stay computed, since only Picks makes a slot.
    private static bool IsOfItems(string method) => method is "find" or "findLast" or "at" or "filter" or "slice" or "sort" or "toSorted"
        or "reverse" or "toReversed" or "concat" or "flat" or "flatMap" or "map";

    private bool HandsOn(string name) => name is "Object.values" or "Object.entries" or Evaluator.GroupBy
        || source.Composer.PassesThrough(name)
        || (name is DataFunctions.Resolve or DataFunctions.Leaves or DataFunctions.Comment && source.Composer.Calls(name));

    private bool Picks(Term term, Names names) => term switch
    {
        NameTerm when names.Resolve(term) is { Definition: var (defined, outer) } => Picks(defined, outer),
        NameTerm or MemberTerm => names.Resolve(term) is not ({ Argument: not null } or { Items: not null }) && Selects(term, names),
        CallTerm call => (call.Method is "find" or "findLast" or "at" || names.GlobalName(call.Callee) is DataFunctions.Resolve or DataFunctions.Comment)
            && Selects(term, names),
        BinaryTerm { Operator: "??" or "||" } fallback => names.PathOf(fallback.Left) is null
            && Picks(fallback.Left, names) && (names.PathOf(fallback.Right) is not null || Picks(fallback.Right, names)),
        _ => false,
    };

    private PathExpression Lookup(Term term, Names names)
    {
        var locate = evaluator.Locator.Compile(term, names);
        return PathExpression.Lookup(source.Spelling(term), evaluator.InScope(term, frame => locate(frame).AsFinding()));
    }
}
