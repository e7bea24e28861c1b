using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>What the documents of one run share.</summary>
internal sealed record RunContext(ProjectOptions Options, Plan Plan, StateFolder State, TemplateStore Templates, Journal Journal, DocumentFiles Documents, Whereabouts Whereabouts);
