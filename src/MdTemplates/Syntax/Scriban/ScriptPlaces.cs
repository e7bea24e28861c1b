using System.Collections;
using System.Collections.Immutable;
using MdTemplates.Syntax.Functions;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Follows the data through a template's aliases, lookups and sorting.</summary>
internal sealed class ScriptPlaces(ScriptCompiler compiler)
{
    /// <summary>The names that are set once, above the code being lowered, to a part of the data.</summary>
    public ImmutableDictionary<string, Alias> Aliases { get; set; } = ImmutableDictionary<string, Alias>.Empty;

    public void Note(ScriptStatement statement)
    {
        if (statement is ScriptExpressionStatement { Expression: ScriptAssignExpression { Target: ScriptVariable target, EqualToken.Value: "=" } assignment }
            && compiler.Names.IsAssignedOnce(target.Name) && IsData(assignment.Value))
        {
            Aliases = Aliases.SetItem(target.Name, new Alias(compiler.Path(assignment.Value), ListBehind(assignment.Value)));
        }
    }

    /// <summary>A fixed path, or else a lookup; null for an expression that computes a new value.</summary>
    public PathExpression? PathOf(ScriptExpression? written)
    {
        var expression = written.Unwrap();
        if (Stages(expression) is (var source, [_, ..] functions) && functions.TrueForAll(compiler.Composer.PassesThrough))
        {
            return PathOf(source);
        }

        return compiler.Path(expression)
            ?? (expression is not null && IsData(expression) && compiler.Names.IsRepeatable(expression) ? Lookup(expression) : null);
    }

    /// <summary>The items of a list of the data that the expression sorts, turns round or cuts.</summary>
    public ItemSource? Arranged(ScriptExpression expression, Variable item)
    {
        if (ListBehind(expression) is not { } list || !compiler.Names.IsRepeatable(expression))
        {
            return null;
        }

        var arrange = compiler.Compile<(List<object?> Values, ScriptValues Twins)>(
            expression, context => ([.. (context.Evaluate(expression) as IEnumerable)?.Cast<object?>() ?? []], context.Values));
        return new ItemSource(list, item) { Order = (items, scope) => InOrderOf(arrange(scope), items) };
    }

    /// <summary>What a pipe or a nest of calls starts from, and the functions that it passes through, first to last.</summary>
    public (ScriptExpression? Source, List<string?> Functions) Stages(ScriptExpression? expression)
    {
        (ScriptExpression? Inner, IEnumerable<string?> Names)? last = expression.Unwrap() switch
        {
            ScriptPipeCall pipe => (pipe.From, NamesOf(pipe.To)),
            ScriptFunctionCall { Arguments: [var first and not ScriptNamedArgument, ..] } call => (first, NamesOf(call)),
            _ => null,
        };
        return last is var (inner, names) && Stages(inner) is var (source, earlier) ? (source, [.. earlier, .. names]) : (expression.Unwrap(), []);
    }

    private static List<Scope> InOrderOf((List<object?> Values, ScriptValues Twins) arranged, List<Scope> items)
    {
        // Null and the empty text have no identity, and any such item serves.
        var none = new object();
        var unused = items.Where(item => item.Key is null).GroupBy(item => arranged.Twins.FromJson(item.Value) ?? none, ReferenceEqualityComparer.Instance)
            .ToDictionary(same => same.Key!, same => new Queue<Scope>(same), ReferenceEqualityComparer.Instance);
        var entries = items.Where(item => item.Key is not null).ToDictionary(item => item.Key!);
        Scope? ItemOf(object? value) => value is KeyValuePair<string, object?> entry
            ? entries.GetValueOrDefault(entry.Key)
            : unused.GetValueOrDefault(value ?? none)?.TryDequeue(out var item) == true ? item : null;
        return [.. arranged.Values.Select(ItemOf).OfType<Scope>()];
    }

    private static bool Arranges(string? function) => function is "array.sort" or "array.reverse" or "array.limit" or "array.offset";

    private IEnumerable<string?> NamesOf(ScriptExpression? stage)
    {
        var function = (stage as ScriptFunctionCall)?.Target ?? stage;
        return stage is ScriptPipeCall pipe ? NamesOf(pipe.From).Concat(NamesOf(pipe.To))
            : [function.Origin() is ScriptVariable origin && !compiler.Names.IsAssigned(origin.Name) ? function.QualifiedName() : null];
    }

    private Alias? AliasOf(ScriptExpression? expression) =>
        expression is ScriptVariable variable && compiler.Loop?.Find(variable.Name) is null ? Aliases.GetValueOrDefault(variable.Name) : null;

    private PathExpression? ListBehind(ScriptExpression? expression)
    {
        var (source, functions) = Stages(expression);
        return !functions.TrueForAll(Arranges) ? null : AliasOf(source)?.List ?? (functions.Count > 0 ? PathOf(source) : null);
    }

    // Its value is a part of the data, or a list of parts, and the template changes none of it.
    private bool IsData(ScriptExpression? written) => written.Unwrap() switch
    {
        var known when compiler.Path(known) is not null || AliasOf(known) is not null => true,
        ScriptMemberExpression { Member.Name: "size" } or ScriptIsEmptyExpression => false,
        var member when member.Owner() is { } owner => !compiler.IsBuiltin(member) && IsData(owner),
        var call => Stages(call) is (var source, [_, ..] functions) && functions.TrueForAll(HandsOn) && IsData(source),
    };

    private bool HandsOn(string? function) => Arranges(function) || function is "array.first" or "array.last" or "array.map" or "object.values"
        || compiler.Composer.PassesThrough(function)
        || (function is DataFunctions.Resolve or DataFunctions.Leaves or DataFunctions.Comment && compiler.Composer.Calls(function));

    private PathExpression Lookup(ScriptExpression expression)
    {
        // A comment that is not there yet has a place all the same.
        var commented = compiler.Arguments(expression, DataFunctions.Comment) is [var subject] && compiler.Composer.Calls(DataFunctions.Comment)
            ? subject : null;
        Finding Find(RenderContext context) => commented is null
            ? ScriptLocator.Find(context, expression, context.Evaluate(expression))
            : DataFunctions.Call(DataFunctions.Comment, ScriptLocator.Find(context, commented, context.Evaluate(commented)), null, context.Place.Scope!, null);
        return PathExpression.Lookup(compiler.Source.Spelling(expression), compiler.Compile(expression, Find));
    }

    /// <param name="Path">Its fixed path, if it has one.</param>
    /// <param name="List">The list that it is a sorted or cut copy of, if it is one.</param>
    internal sealed record Alias(PathExpression? Path, PathExpression? List);
}
