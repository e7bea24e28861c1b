using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>A way in which data breaks its C# type or its schema.</summary>
/// <param name="Steps">Where.</param>
/// <param name="Code">The code of the diagnostic.</param>
/// <param name="Rule">Tells it from other faults of the same value. Null when the value could not be checked, which nothing excuses.</param>
/// <param name="Reason">In plain words, to follow the value's path.</param>
internal sealed record Fault(IReadOnlyList<PathStep> Steps, string Code, string? Rule, string Reason)
{
    public string Path => JsonSteps.Spell(Steps);

    /// <summary>How many of the steps lead to the value that decides it. Nothing outside that value can cause or mend it.</summary>
    public int Scope { get; init; } = Steps.Count;

    /// <summary>The data can be stored all the same, if the caller accepts the change.</summary>
    public bool CanBeAccepted { get; init; }

    /// <summary>For a computed member: whether it has the value that the rest of the data gives it.</summary>
    public Func<bool>? IsHarmless { get; init; }
}
