using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Changes;
using MdTemplates.Checking;
using MdTemplates.Components;
using MdTemplates.Messages;

namespace MdTemplates.Typing;

/// <summary>Takes a caller's objects through the <see cref="Pipeline"/>. Without a contract for their type, they are JSON nodes.</summary>
internal static class TypedPipeline
{
    public static (T Data, Findings Findings) Extract<T>(Variants template, SchemaRules? schema, string markdown, JsonTypeInfo? info, ExtractOptions? options)
    {
        var type = TypeOf(info);
        var (data, findings) = template.Extract(markdown, new Contract(type, schema), options?.AfterBinding);
        return As<T>(data, type, findings);
    }

    /// <summary>Extracted data as the caller's type. It is null when nothing of it makes an instance, which the findings say already.</summary>
    public static (T Data, Findings Findings) As<T>(JsonNode? data, ClrType? type, Findings findings) => data switch
    {
        null when type is not null => (default!, findings),
        _ when type is not null => ((T)type.Read(data)!, findings),
        T node => (node, findings),
        _ => (default!, findings with { Diagnostics = [.. findings.Diagnostics, TypeMessages.OtherShape(data, typeof(T))] }),
    };

    /// <summary>The options' base, if any, is a node already.</summary>
    public static (T Data, Findings Findings, Action<object> Apply) Sync<T>(Variants template, SchemaRules? schema, T data, string markdown, JsonTypeInfo? info, SyncOptions options)
    {
        var (type, current) = (TypeOf(info), DataJson.ToNode(data, info, template.Limits));
        var original = (JsonNode?)options.Base ?? current;
        var compiled = template.For(original, markdown);
        var (merge, findings) = Pipeline.Sync(compiled, original, current, markdown, options, new Contract(type, schema));
        KnownPaths.Require(options, compiled, findings, current, original);
        if (type is null)
        {
            return ((T)(object)merge.Data!, findings, _ => throw TypeMessages.CannotApply("", "it is a JSON node, of which the result's Data has every member. Use that"));
        }

        var result = Rebuild(type, merge.Data);
        if (StoredValues.Check(merge.Data, type).Find(fault => fault.Code == TypeMessages.NotKeptCode) is { } lost)
        {
            findings = findings with { Diagnostics = [TypeMessages.NotWhole(lost), .. findings.Diagnostics] };
        }

        List<string> ignored = [.. IgnoredMembers.Of(type), .. DerivedInstances.In(data, type)];
        if (ignored.Count > 0)
        {
            findings = findings with { Diagnostics = [TypeMessages.Ignored(ignored), .. findings.Diagnostics] };
        }

        return ((T)result!, findings, target => ObjectUpdater.Apply(target, type, merge));
    }

    public static ClrType? TypeOf(JsonTypeInfo? info) => info is null || info.Type.IsAssignableTo(typeof(JsonNode)) ? null : ClrType.Of(info);

    // The gate holds each edit that the type refuses, so a refusal here is one of the caller's own object.
    private static object? Rebuild(ClrType type, JsonNode? data)
    {
        try
        {
            return type.Read(data);
        }
        catch (Exception) when (ClrRules.Check(data, type).Find(fault => fault.Rule is null) is { } fault)
        {
            throw TypeMessages.CannotRebuild(type.Info.Type, fault);
        }
    }
}
