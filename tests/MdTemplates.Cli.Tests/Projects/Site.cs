namespace MdTemplates.Cli.Tests.Projects;

/// <summary>A project of teams in a temporary folder.</summary>
internal sealed class Site : IDisposable
{
    public const string Template = "# {name}\n\nOwner: {owner}\n\n{tags.map(t => `- ${t}`).join('\\n')}\n";
    public const string Files = "  - { template: t.mdx, data: 'data/*.yaml', document: 'docs/{name}.md' }\n";
    public const string Items = "  - { template: t.mdx, data: teams.yaml, items: teams, document: 'docs/{id}.md' }\n";
    public const string Regions = "  - { template: t.mdx, data: 'data/*.yaml', document: README.md, region: '{name}' }\n";
    public const string First = "  - id: a\n    name: Search\n    owner: North\n    tags: [fast]\n";
    public const string Second = "  - id: b\n    name: Storage\n    owner: South\n    tags: [safe]\n";

    public Site(string mappings = Files)
    {
        this["mdt.yaml"] = "version: 1\ndocuments:\n" + mappings;
        this["t.mdx"] = Template;
        this["data/a.yaml"] = "name: Search # kept\nowner: North\ntags: [fast]\n";
        this["data/b.yaml"] = "name: Storage\nowner: South\ntags: [safe]\n";
        this["teams.yaml"] = "teams:\n" + First + Second;
        this["README.md"] = "Intro  \n\n<!-- mdt:begin a -->\n<!-- mdt:end a -->\n\n```\n<!-- mdt:end a -->\n```\n\n<!-- mdt:begin b -->\n<!-- mdt:end b -->\nEnd";
    }

    public Workspace Work { get; } = new();

    public string this[string name]
    {
        get => Work[name];
        set
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Work.PathOf(name))!);
            Work[name] = value;
        }
    }

    public Site Synced()
    {
        var outcome = Run("sync --write");
        Assert.True(outcome.Code == 0, outcome.ToString());
        return this;
    }

    public Outcome Run(string line) => Work.Run(line);

    public bool Has(string name) => File.Exists(Work.PathOf(name));

    public void Move(string from, string to) => File.Move(Work.PathOf(from), Work.PathOf(to));

    public void Delete(string name) => File.Delete(Work.PathOf(name));

    public string RecordOf(string document) =>
        Path.GetRelativePath(Work.Folder, Assert.Single(Directory.GetFiles(Work.PathOf(".mdt/records"), document + ".*.json")));

    /// <summary>Copies a project from the samples over this one.</summary>
    public Site From(string name)
    {
        var sample = Path.Join(AppContext.BaseDirectory, "Samples", name);
        foreach (var file in Directory.GetFiles(sample, "*", SearchOption.AllDirectories))
            this[Path.GetRelativePath(sample, file)] = File.ReadAllText(file);

        return this;
    }

    public void Edit(string name, string old, string @new)
    {
        Assert.Contains(old, this[name], StringComparison.Ordinal);
        this[name] = this[name].Replace(old, @new, StringComparison.Ordinal);
    }

    /// <summary>Every file and folder, with the time of its last change.</summary>
    public List<string> Stamps() =>
        [.. Directory.GetFileSystemEntries(Work.Folder, "*", SearchOption.AllDirectories).Order().Select(path => $"{path} {File.GetLastWriteTimeUtc(path).Ticks}")];

    public void Dispose() => Work.Dispose();
}
