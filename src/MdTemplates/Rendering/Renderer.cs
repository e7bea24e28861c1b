using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Rendering;

/// <summary>Writes a template's Markdown for some data.</summary>
internal sealed class Renderer
{
    private const int LargestSpare = 64 * 1024;

    // Growing a new buffer is much of the cost of a small render. A render inside a component finds none, and makes its own.
    [ThreadStatic]
    private static StringBuilder? spare;

    private readonly CompiledTemplate template;
    private readonly Enclosures enclosures;
    private readonly RenderBudget budget;
    private readonly StringBuilder output = spare ?? new();

    private Renderer(CompiledTemplate template, Enclosures enclosures) =>
        (this.template, this.enclosures, budget, spare) = (template, enclosures, new RenderBudget(template.Tree.Limits), null);

    public static string Render(CompiledTemplate template, JsonNode? data) => Render(template, data, isTraced: false).Markdown;

    /// <summary>Also says which node wrote each part.</summary>
    public static (string Markdown, Trace Trace) RenderTraced(CompiledTemplate template, JsonNode? data)
    {
        var (markdown, trace) = Render(template, data, isTraced: true);
        return (markdown, trace!);
    }

    // A fence is written before the value that needs a longer one, so such a render is done again with that known.
    private static (string Markdown, Trace? Trace) Render(CompiledTemplate template, JsonNode? data, bool isTraced)
    {
        for (var enclosures = new Enclosures(); ;)
        {
            var renderer = new Renderer(template, enclosures);
            var scope = new Scope(data) { Budget = renderer.budget, IsTraced = isTraced };
            var trace = isTraced ? new Trace(scope) : null;
            renderer.Write(template.Tree.Nodes, scope, trace);

            // The trace keeps the scope, and what is evaluated in it later is no part of the render.
            scope.Budget = null;
            if (!enclosures.StartAgain())
            {
                var markdown = renderer.output.ToString();
                spare = renderer.output.Capacity <= LargestSpare ? renderer.output.Clear() : null;
                return (markdown, trace);
            }
        }
    }

    private void Write(IReadOnlyList<Node> nodes, Scope scope, Trace? trace)
    {
        for (var i = 0; i < nodes.Count; i++)
        {
            var node = nodes[i];
            if (node is TextNode text)
            {
                enclosures.Write(text.Text, template.Layout.MarksIn(text), output);
                continue;
            }

            budget.CheckOutput(output.Length);
            budget.Current = node;
            var marks = template.Layout.MarksIn(node);
            enclosures.WriteEdge(marks, isOpening: true, output);
            var written = trace?.Add(node, output.Length);
            switch (node)
            {
                case ComputedNode computed when written is not null:
                    var mark = scope.Provenance.Mark;
                    written.Text = Write(computed, scope);
                    written.Inputs = scope.Provenance.ReadSince(mark);
                    scope.Provenance.Forget(mark);
                    break;
                case ValueNode value:
                    var shown = Write(value, scope);
                    written?.Text = shown;
                    break;
                case ConditionNode condition:
                    var branch = 0;
                    while (condition.Branches[branch].Test?.Holds(scope) == false)
                    {
                        branch++;
                    }

                    written?.Branch = branch;
                    Write(condition.Branches[branch].Body, scope, trace);
                    break;
                case LoopNode loop:
                    var items = Write(loop, scope, trace is not null);
                    written?.Items = items;
                    break;
            }

            written?.EndAt(output.Length);
            enclosures.WriteEdge(marks, isOpening: false, output);
        }

        budget.CheckOutput(output.Length);
    }

    private List<Trace> Write(LoopNode loop, Scope scope, bool isTraced)
    {
        List<Trace> traces = [];
        foreach (var item in loop.Source.Select(scope))
        {
            Cancellation.Check();
            if (item.Position > 0 && loop.Separator is { } separator)
            {
                enclosures.Write(separator.Text, template.Layout.MarksIn(separator), output);
            }

            var start = output.Length;
            var trace = isTraced ? new Trace(item) { Start = start } : null;
            Write(loop.Body, item, trace);
            if (trace is not null)
            {
                trace.IsBlank = IsBlankFrom(start);
                traces.Add(trace);
            }
        }

        return traces;
    }

    private string Write(ValueNode node, Scope scope)
    {
        var context = template.Layout.ContextOf(node);
        var value = (node as SlotNode)?.Path.Evaluate(scope);
        var isCollection = context is { Kind: ContextKind.FrontMatter, IsAlone: true, Delimiter: ' ' } && value is JsonObject or JsonArray;
        var text = node switch
        {
            SlotNode { Default: { } fallback } when fallback.When.Holds(scope) => fallback.Text,
            SlotNode when isCollection => context.InToml ? TomlText.Inline(value) : YamlEscaper.Flow(value),
            SlotNode => template.Tree.Dialect.Format(value),
            ComputedNode computed => computed.Render(scope),
            _ => ComponentRunner.Render((ComponentNode)node, scope),
        };
        if (node is ComputedNode { Kind: not ComputedKind.Value } || (isCollection && context.InToml))
        {
            output.Append(text);
            return text;
        }

        text = Escaper.Showable(text, context);

        if (context.AtLineStart is var (markers, exposed) && text.Length > 0 && !char.IsLetter(text[0]) && IsLineEmptyAfter(markers))
        {
            context = exposed;
        }

        // An item's number may be wider here than in the skeleton.
        if (context is { Kind: ContextKind.Block, Prefix.Length: > 0 } && text.Contains('\n') && Document.Continuation(CurrentLine()) is var prefix
            && prefix != context.Prefix)
        {
            output.Append(Escaper.Escape(text, context, node.IsPlain).Replace($"\n{context.Prefix}", $"\n{prefix}"));
            return text;
        }

        enclosures.Hold(text, context, value?.GetValueKind() ?? (node is SlotNode ? JsonValueKind.Null : JsonValueKind.Undefined));
        if (context is { Kind: ContextKind.FrontMatter, Delimiter: '|' or '>', IsAlone: true } && string.IsNullOrWhiteSpace(text))
        {
            // YamlDotNet rejects a block scalar whose only line is indentation.
            output.Length -= CurrentLine().Length;
            return text;
        }

        output.Append(Escaper.Escape(text, enclosures.Adapt(context), node.IsPlain));
        return text;
    }

    private bool IsBlankFrom(int start)
    {
        var end = output.Length;
        while (end > start && char.IsWhiteSpace(output[end - 1]))
        {
            end--;
        }

        return end == start;
    }

    private bool IsLineEmptyAfter(int markers)
    {
        var end = output.Length;
        while (end > 0 && output[end - 1] == ' ')
        {
            end--;
        }

        return end <= markers || output.ToString(end - markers - 1, markers + 1).Contains('\n');
    }

    private string CurrentLine()
    {
        var start = output.Length;
        while (start > 0 && output[start - 1] != '\n')
        {
            start--;
        }

        return output.ToString(start, output.Length - start);
    }
}
