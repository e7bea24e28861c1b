using System.Text.Json.Nodes;
using MdTemplates.Typing;

namespace MdTemplates.Merging;

/// <summary>Gives a result's data the caller's type. Without a <see cref="ClrType"/>, that is a JSON node.</summary>
internal static class TypedResult
{
    /// <summary>The data is null when nothing of it makes an instance, which the findings say already.</summary>
    public static (T Data, Findings Findings) OfExtraction<T>(JsonNode? data, ClrType? type, Findings findings) => data switch
    {
        null when type is not null => (default!, findings),
        _ when type is not null => ((T)type.Read(data)!, findings),
        T node => (node, findings),
        _ => (default!, findings with { Diagnostics = [.. findings.Diagnostics, TypeMessages.OtherShape(data, typeof(T))] }),
    };

    public static (T Data, Findings Findings, Action<object> Apply) OfSync<T>(T given, Merge merge, ClrType? type, Findings findings)
    {
        if (type is null)
        {
            return ((T)(object)merge.Data!, findings, _ =>
                throw TypeMessages.CannotApply("", "it is a JSON node, of which the result's Data has every member. Use that"));
        }

        var result = Rebuild(type, merge.Data);
        if (StoredValues.Check(merge.Data, type).Find(fault => fault.Code == TypeMessages.NotKeptCode) is { } lost)
        {
            findings = findings with { Diagnostics = [TypeMessages.NotWhole(lost), .. findings.Diagnostics] };
        }

        List<string> ignored = [.. IgnoredMembers.Of(type), .. DerivedInstances.In(given, type)];
        if (ignored.Count > 0)
        {
            findings = findings with { Diagnostics = [TypeMessages.Ignored(ignored), .. findings.Diagnostics] };
        }

        return ((T)result!, findings, target => ObjectUpdater.Apply(target, type, merge));
    }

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
