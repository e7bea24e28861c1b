using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Projects;

/// <summary>The project that <c>mdt init</c> starts with.</summary>
internal static class SampleProject
{
    private const string Settings = """
        version: 1

        # Each entry maps a template and data files to documents.
        documents:
          - template: templates/team.mdx
            data: data/teams/*.yaml
            document: docs/teams/{name}.md
        """;

    private const string Template = """
        # {name}

        {mission}

        ## Services

        {services.map(service => `- ${service}`).join('\n')}
        """;

    private const string Data = """
        # Comments, and fields that the page does not show, stay as they are.
        name: Search
        mission: Helps people find what they came for.
        budget: 120000
        services:
          - Indexer
          - Suggestions
        """;

    /// <summary>Writes the sample, unless one of its files exists. Returns their names.</summary>
    public static List<string> Create(ProjectFolder folder)
    {
        // The settings come last, so that a folder is no project until the sample is whole.
        (string Name, string Text)[] files = [("templates/team.mdx", Template + "\n"), ("data/teams/search.yaml", Data + "\n"), (ProjectFolder.Settings, Settings + "\n")];
        var missing = files.Where(file => file.Name == ProjectFolder.Settings || folder.TryRead(file.Name)?.Text != file.Text).ToList();
        if (missing.Select(file => file.Name).LastOrDefault(name => Path.Exists(folder.PathOf(name))) is { } taken)
        {
            throw ProjectMessages.Exists(taken);
        }

        missing.ForEach(file => AtomicFile.Create(folder.PathOf(file.Name), file.Name, TextEncoding.Utf8.Encode(file.Text, file.Name)));
        return [.. missing.Select(file => file.Name)];
    }
}
