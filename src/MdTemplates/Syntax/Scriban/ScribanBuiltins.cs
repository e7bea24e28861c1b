using System.Collections.Frozen;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Scriban;
using Scriban.Functions;
using Scriban.Runtime;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>The functions that every Scriban template has.</summary>
internal static class ScribanBuiltins
{
    private const DynamicallyAccessedMemberTypes Functions =
        DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.PublicFields;

    private static readonly FrozenSet<string> Names = Create()
        .SelectMany(library => library.Value is ScriptObject members ? members.Keys.Select(member => $"{library.Key}.{member}") : [])
        .ToFrozenSet();

    /// <summary>A set for one render, since a template may set members such as <c>date.format</c>.</summary>
    /// <remarks>Scriban finds the functions by reflection, so trimming would drop them without a warning.</remarks>
    [DynamicDependency(Functions, typeof(ArrayFunctions))]
    [DynamicDependency(Functions, typeof(DateTimeFunctions))]
    [DynamicDependency(Functions, typeof(HtmlFunctions))]
    [DynamicDependency(Functions, typeof(MathFunctions))]
    [DynamicDependency(Functions, typeof(ObjectFunctions))]
    [DynamicDependency(Functions, typeof(RegexFunctions))]
    [DynamicDependency(Functions, typeof(StringFunctions))]
    [DynamicDependency(Functions, typeof(TimeSpanFunctions))]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "This also keeps the inherited ScriptObject.From, which no template can call.")]
    public static ScriptObject Create()
    {
        var builtins = TemplateContext.GetDefaultBuiltinObject();
        builtins.Remove("include");
        builtins.Remove("include_join");
        foreach (var (name, library) in builtins)
        {
            if (name == "object" && library is ScriptObject members)
            {
                members.Remove("eval");
                members.Remove("eval_template");
                if (!JsonSerializer.IsReflectionEnabledByDefault)
                {
                    members.Remove("to_json");
                    members.SetValue("to_json", ScriptJson.Function, readOnly: true);
                }
            }
        }

        return builtins;
    }

    /// <summary>Whether a name such as <c>array.join</c> is built in.</summary>
    public static bool Has(string? name) => name is not null && Names.Contains(name);

    /// <summary>Whether the node gives another value in each render, or hands on a library that has such members.</summary>
    public static bool IsVolatile(ScriptNode node) => node is ScriptVariable { Name: "date" or "math" } library
        ? library.Parent is ScriptImportStatement or ScriptWithStatement or ScriptUnaryExpression { Operator: ScriptUnaryOperator.FunctionAlias }
            || library is { Name: "math", Parent: ScriptAssignExpression }
        : node.QualifiedName() is "date.now" or "date.utc_now" or "math.random" or "math.uuid";
}
