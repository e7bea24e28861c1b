using System.Globalization;
using MdTemplates.Files.Projects.Planning;

namespace MdTemplates.Files.Projects;

/// <summary>What a run may do.</summary>
internal sealed record ProjectOptions
{
    public bool Write { get; init; }

    /// <summary>The data takes the safe changes of a document that needs review.</summary>
    public bool Partial { get; init; }

    /// <summary>The documents whose held changes are taken. A file's name covers all its regions.</summary>
    public IReadOnlyList<string> Accept { get; init; } = [];

    public IReadOnlyList<ItemAnswer> Answers { get; init; } = [];

    /// <summary>The documents whose edits are dropped.</summary>
    public IReadOnlyList<string> Discard { get; init; } = [];

    /// <summary>Overrules mdt.yaml for every document.</summary>
    public EditedBy? EditedBy { get; init; }

    /// <summary>Overrules mdt.yaml for every document.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>The deleted documents whose data is to go too.</summary>
    public IReadOnlyList<string> Delete { get; init; } = [];

    /// <summary>Told, from any thread, how many documents are done and how many there are.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>More threads than cores, because much of the time goes on waiting for the disk.</summary>
    public ParallelOptions Parallelism { get; init; } = new() { MaxDegreeOfParallelism = Environment.ProcessorCount * 2 };

    public static bool Names(string name, Target target) => name == target.Name || name == target.Document;

    public EditedBy EditorOf(Target target) => EditedBy ?? target.Mapping.EditedBy;

    public CultureInfo? CultureOf(Target target) => Culture ?? target.Mapping.Culture;

    public bool Accepts(Target target) => Accept.Any(name => Names(name, target));

    public bool Discards(Target target) => Discard.Any(name => Names(name, target));
}
