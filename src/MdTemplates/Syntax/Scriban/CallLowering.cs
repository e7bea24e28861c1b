using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Lowers components and <c>include</c>, alone or under <c>wrap</c>, and the place where a file shows what it wraps.</summary>
internal sealed class CallLowering(ScriptCompiler compiler, IComponentExpander components, Func<ScriptBlockStatement?, IReadOnlyList<Node>> lowerBlock)
{
    /// <summary>The nodes of such a statement; null for any other.</summary>
    public IReadOnlyList<Node>? Lower(ScriptStatement statement) => statement switch
    {
        ScriptExpressionStatement { Expression: ScriptFunctionCall call } => Call(statement, call, children: null),
        ScriptExpressionStatement { Expression: var shown } when compiler.IsChildren(shown) =>
            LineIndent.Of(compiler.Given?.Children?.Invoke() ?? [], PrefixOf(statement)),
        ScriptWrapStatement { Target: { } target } wrap => Call(statement, target, () => Body(wrap)),
        _ => null,
    };

    /// <summary>The nodes of an included file. It sees the loops around the call, as it does in Scriban.</summary>
    public IReadOnlyList<Node> Include(ScriptFile file, Inclusion given, SourceSpan span)
    {
        var (isShown, faults) = (false, compiler.Diagnostics.Count);
        var inner = new ScriptCompiler(file, compiler.Names, compiler.Composer, compiler.Diagnostics)
        {
            Loop = compiler.Loop,
            Uses = new UseChain(file.File.Path, [.. given.Positional, .. given.Named.Values], compiler.Uses),
            Given = given with { Children = given.Children is null ? null : Show },
        };
        inner.Places.Aliases = compiler.Places.Aliases;
        compiler.Diagnostics.AddRange(file.AssignmentsTo(given));
        var nodes = compiler.Composer.Nest(span, () => new StatementLowering(inner, components).Lower(file.Page));
        if (given.Children is not null && !isShown && compiler.Diagnostics.Count == faults)
        {
            compiler.Diagnostics.Add(CompositionMessages.ChildrenUnused(file.File.Path!, span));
        }

        return inner.Uses.Guard(nodes, compiler.Composer, span);

        IReadOnlyList<Node> Show()
        {
            isShown = true;
            return given.Children!();
        }
    }

    private string? PrefixOf(ScriptStatement statement)
    {
        var before = compiler.Source.Code.AsSpan(0, statement.Span.Start.Offset);
        return LineText.TrailingPrefix(before[..Math.Max(0, before.LastIndexOf("{{"))], startsLine: true);
    }

    private List<Node> Body(ScriptWrapStatement wrap)
    {
        var (span, wasAtLineStart) = (compiler.Source.Span(wrap), compiler.Indent.AtLineStart);
        var nodes = compiler.Composer.Expand(span.Length, span, () => BlankEdges.Trim(lowerBlock(wrap.Body)));
        compiler.Indent.AtLineStart = wasAtLineStart;
        return nodes;
    }

    private IReadOnlyList<Node>? Call(ScriptStatement statement, ScriptExpression callee, Func<IReadOnlyList<Node>>? children)
    {
        var call = callee as ScriptFunctionCall;
        var span = compiler.Source.Span(callee);
        if (call is not null && compiler.File.Stops.TryGetValue(call, out var deeper))
        {
            return [compiler.Composer.Unrolling.Stop(deeper, span), new TextNode(PrefixOf(statement) is null ? "" : "\n", span)];
        }

        if (call is not null && compiler.File.Includes.TryGetValue(call, out var file))
        {
            if (file is { WritesFrontMatter: true } && !(children is not null && compiler.Source.Code.AsSpan(0, statement.Span.Start.Offset).Trim("{~- ").IsEmpty))
            {
                compiler.Diagnostics.Add(CompositionMessages.FrontMatter(file.File.Path!, span));
            }

            var positional = call.Arguments.Where(argument => argument is not ScriptNamedArgument).Select(compiler.Expression).ToList();
            var given = new Inclusion(positional, Attributes("include", call.Arguments.OfType<ScriptNamedArgument>()), children);
            return file is null ? [] : LineIndent.Of(Include(file, given, span), compiler.Indent.Of(statement));
        }

        if (compiler.ComponentName(call?.Target ?? callee) is not { } name)
        {
            return null;
        }

        var component = new ComponentCall(name, Attributes(name, call?.Arguments.AsEnumerable() ?? []), span);
        return component.Attributes.Count < call?.Arguments.Count ? []
            : children is null ? components.Expand(component, compiler.Diagnostics)
            : Wrapper.Lower(component, children(), components, compiler.Composer, ScribanDialect.Instance, compiler.Diagnostics);
    }

    private Dictionary<string, Expression> Attributes(string name, IEnumerable<ScriptExpression> arguments)
    {
        Dictionary<string, Expression> attributes = [];
        foreach (var argument in arguments)
        {
            if (argument is not ScriptNamedArgument { Name.Name: { } attribute } named)
            {
                compiler.Diagnostics.Add(ScribanMessages.UnnamedArgument(name, compiler.Source.Span(argument)));
            }
            else if (!attributes.TryAdd(attribute, named.Value is null ? new LiteralExpression(true) : compiler.Expression(named.Value)))
            {
                compiler.Diagnostics.Add(ScribanMessages.RepeatedArgument(name, attribute, compiler.Source.Span(argument)));
            }
        }

        return attributes;
    }
}
