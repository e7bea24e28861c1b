using System.Collections.Immutable;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>The parameters in force at a place in the template. Any other name is a field of the data.</summary>
internal sealed class Names(ImmutableDictionary<string, Local> parameters)
{
    public static readonly Names None = new(ImmutableDictionary<string, Local>.Empty);

    public Local this[string name] => parameters.GetValueOrDefault(name) ?? Local.Of(new PathExpression(null, [new PathStep(name)]));

    /// <summary>The name of a global such as <c>text</c> or <c>Math.max</c>, if the term could be one.</summary>
    public string? GlobalName(Term term) => term switch
    {
        NameTerm { Name: var name } when !parameters.ContainsKey(name) => name,
        MemberTerm { Target: NameTerm owner, Key: LiteralTerm { Value: string member } }
            when GlobalName(owner) is "Math" or "Object" or "JSON" or "Array" or "Number" or "Date" => $"{owner.Name}.{member}",
        _ => null,
    };

    /// <summary>The place in the data that the term names; null if it is computed.</summary>
    public PathExpression? PathOf(Term term) => Resolve(term)?.Path;

    /// <summary>Whether the term's value is the same for all data.</summary>
    public bool IsConstant(Term term) => Resolve(term) is { } named
        ? named.IsConstant
        : term is not (ArrowTerm or ComponentTerm or MarkupTerm { Kind: not MarkupKind.Literal }) && term.Children.All(IsConstant);

    public Names With(string name, Local value) => new(parameters.SetItem(name, value));

    /// <summary>Adds a function's parameters, each bound to the argument that <paramref name="argument"/> gives for its position.</summary>
    public Names With(ArrowTerm function, Func<int, Local> argument, MdxSource source) =>
        Enumerable.Range(0, function.Parameters.Count).Aggregate(this, (names, index) => names.With(function.Parameters[index], argument(index), source));

    private Names With(Term pattern, Local value, MdxSource source)
    {
        switch (pattern)
        {
            case NameTerm name:
                return new Names(parameters.SetItem(name.Name, value));
            case ListTerm list:
                return Enumerable.Range(0, list.Items.Count)
                    .Aggregate(this, (names, index) => names.With(list.Items[index], value.Member((double)index, isIndexed: true), source));
            case ObjectTerm members:
                return members.Members.Aggregate(this, (names, member) => names.With(member.Value, value.Member(member.Key, isIndexed: false), source));
            case LiteralTerm { Value: Undefined }:
                return this;
            default:
                source.Diagnostics.Add(SyntaxMessages.BadParameter(source.Spelling(pattern), source.Span(pattern)));
                return this;
        }
    }

    /// <summary>What a name, or a fixed member of one, stands for.</summary>
    public Local? Resolve(Term term) => term switch
    {
        NameTerm name => this[name.Name],
        MemberTerm when GlobalName(term) is { } global && JsGlobals.Constants.ContainsKey(global) => null,
        MemberTerm { Key: LiteralTerm key } member => Resolve(member.Target)?.Member(key.Value, member.IsIndexed),
        MemberTerm member when Resolve(member.Key) is { KeyOf: { } owner, Path.Root: { } entry } =>
            PathOf(member.Target)?.IsSameAs(owner) == true ? Local.Value(entry) : null,
        _ => null,
    };
}
