using MdTemplates.Files.Reviewing;

namespace MdTemplates.Cli.Serving;

/// <summary>What one <c>mdt serve</c> offers: a project, or one page with its data.</summary>
internal sealed record Served(string Title, IDesk Desk, IWatch Watch) : IDisposable
{
    /// <summary>Null for a project.</summary>
    public string? OnlyDocument { get; init; }

    public void Dispose() => (Watch as IDisposable)?.Dispose();
}
