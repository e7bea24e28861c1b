using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>What the documents of one run share.</summary>
internal sealed record RunContext(ProjectFolder Folder, ProjectOptions Options, Plan Plan, RecordStore Records, TemplateStore Templates, Journal Journal)
{
    public DocumentFiles Documents { get; } = new(Folder, Journal);

    public Whereabouts Whereabouts { get; } = new(Folder, Plan, Records);
}
