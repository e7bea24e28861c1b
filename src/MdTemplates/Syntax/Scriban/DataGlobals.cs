using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax.Functions;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using ScriptSpan = Scriban.Parsing.SourceSpan;

namespace MdTemplates.Syntax.Scriban;

/// <summary>The names that Scriban sees: the variables of our loops, what the template set, and the data's members, converted when first read.</summary>
internal sealed class DataGlobals(JsonNode? data, ScriptValues values, IReadOnlyDictionary<string, TemplateFunction> functions)
    : ScriptObject(0, autoImportStaticsFromThisType: false)
{
    /// <summary>The loops around the code being evaluated, and their current items.</summary>
    public (EnclosingLoop? Loop, Scope? Scope) Place { get; set; }

    /// <summary>Converts all members, for a template that lists or prints <c>this</c>.</summary>
    public void LoadAll()
    {
        foreach (var (name, _) in Asides.Without(data as JsonObject ?? []))
        {
            Load(name);
        }
    }

    public override bool Contains(string member) => Load(member);

    public override bool TryGetValue(TemplateContext? context, ScriptSpan span, string member, out object? value)
    {
        // Only a call means a registered function, so the data may have a member of its name.
        if ((functions.TryGetValue(member, out var function) || DataFunctions.Names.Contains(member))
            && context?.CurrentNode is ScriptVariable called && called.IsCalled()
            && !(base.TryGetValue(context, span, member, out value) && value is IScriptCustomFunction))
        {
            value = function is null ? new DataFunction(member) : new RegisteredFunction(function, values);
            return true;
        }

        var isVariable = context?.CurrentNode is not (ScriptMemberExpression or ScriptIndexerExpression);
        if (isVariable && Place is ({ } innermost, { } scope))
        {
            if (member == ScriptVariable.ForObject.Name)
            {
                value = new LoopPosition(innermost.Source, scope.Of(innermost.Source.Item), values);
                return true;
            }

            if (innermost.Find(member) is { Item: var variable })
            {
                var item = scope.Of(variable);
                value = item.Key is null ? values.FromJson(item.Value) : KeyValuePair.Create(item.Key, values.FromJson(item.Value));
                return true;
            }
        }

        if (!Load(member) && isVariable && new PathExpression(null, [new PathStep(member)]).HasAliasFor(data))
        {
            value = values.FromJson(data);
            return true;
        }

        return base.TryGetValue(context, span, member, out value) && !HidesCalledFunction(context?.CurrentNode, value);
    }

    /// <summary>Data often has a member <c>date</c>, which in Scriban would make <c>date.to_string</c> an error.</summary>
    private static bool HidesCalledFunction(ScriptNode? node, object? value) =>
        value is not ScriptObject && node is ScriptVariable { Parent: ScriptMemberExpression member }
        && member.IsCalled() && ScribanBuiltins.Has(member.QualifiedName());

    private bool Load(string name)
    {
        if (base.Contains(name))
        {
            return true;
        }

        var isInData = new PathStep(name).TryGet(data, out var member);
        if (isInData)
        {
            SetValue(name, values.FromJson(member), readOnly: false);
        }

        return isInData;
    }
}
