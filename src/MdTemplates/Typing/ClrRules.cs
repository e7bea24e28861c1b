using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>Finds what a C# type would refuse in the data, or would drop without a word.</summary>
internal static class ClrRules
{
    public static List<Fault> Check(JsonNode? data, ClrType type)
    {
        List<Fault> faults = [];
        Check(data, type, [], mayBeRefused: true, faults);
        return faults;
    }

    // Returns whether the value is refused. The fault is put on the deepest value that is.
    private static bool Check(JsonNode? value, ClrType type, PathStep[] steps, bool mayBeRefused, List<Fault> faults)
    {
        var refusal = mayBeRefused ? type.Refusal(value) : null;
        var isInside = false;
        foreach (var (step, child) in JsonSteps.Children(value))
        {
            PathStep[] place = [.. steps, step];
            switch (type[step])
            {
                case null when type.IsClosed && step.Name != type.Discriminator && child?.ToString() is not (null or ""):
                    faults.Add(TypeMessages.NoMember(place, type.Info.Type));
                    break;
                case { IsReadOnly: true }:
                    faults.Add(TypeMessages.Computed(place, child) with { Scope = steps.Length, IsHarmless = () => Recomputes(value, type, step, child) });
                    break;
                case { RefusesNull: true } when child is null:
                    faults.Add(TypeMessages.NotNullable(place));
                    isInside = true;
                    break;
                case { } member:
                    isInside |= Check(child, member, place, refusal is not null, faults);
                    break;
            }
        }

        var missing = type.Required.Where(name => value is JsonObject members && !members.ContainsKey(name));
        faults.AddRange(missing.Select(name => TypeMessages.Required([.. steps, new PathStep(name)])));
        if (refusal is not null && !isInside)
        {
            faults.Add(TypeMessages.Refused(steps, value, type.Info.Type, refusal));
        }

        return refusal is not null;
    }

    private static bool Recomputes(JsonNode? owner, ClrType type, PathStep step, JsonNode? value) =>
        type.Refusal(owner) is null && JsonNode.DeepEquals(JsonSteps.Find(type.Write(type.Read(owner)), [step]), value);
}
