using System.Collections.Concurrent;
using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Projects.Detection;

/// <summary>Searches a repository for the files that the built-in templates document.</summary>
internal sealed class SchemaFinder(ProjectFolder folder)
{
    private const string Chart = "Chart.yaml";

    /// <summary>Other people's files, a build's output, and samples for tests.</summary>
    private static readonly HashSet<string> Skipped = new(StringComparer.OrdinalIgnoreCase)
    {
        "node_modules", "bower_components", "vendor", "vendored", "third_party", "third-party", "thirdparty", "venv", "site-packages",
        "artifacts", "bin", "build", "dist", "obj", "out", "target", "_site",
        "testdata", "fixtures", "__fixtures__", "__snapshots__",
    };

    private static readonly EnumerationOptions NoLinks = new() { AttributesToSkip = FileAttributes.ReparsePoint };

    private readonly ConcurrentDictionary<string, Lazy<MarkdownTemplate>> templates = [];

    /// <summary>The files in the order of their names, and a warning for each that seems to be one but cannot be used.</summary>
    public (List<SchemaFile> Files, List<Problem> Problems) Find()
    {
        var all = Candidates(new DirectoryInfo(folder.Root), isTemplate: false).OrderBy(each => each.Name, StringComparer.Ordinal)
            .ToList().AsParallel().AsOrdered().Select(Examine).ToList();
        return ([.. all.Select(each => each.File).OfType<SchemaFile>()], [.. all.Select(each => each.Problem).OfType<Problem>()]);
    }

    // A folder with a .git is a submodule, and one with an mdt.yaml is a project of its own.
    private static bool IsSkipped(DirectoryInfo inner) => Skipped.Contains(inner.Name) || (inner.Name.StartsWith('.') && inner.Name != ".github")
        || Path.Exists(Path.Join(inner.FullName, ".git")) || File.Exists(Path.Join(inner.FullName, ProjectFolder.Settings));

    private IEnumerable<Candidate> Candidates(DirectoryInfo directory, bool isTemplate)
    {
        var isChart = File.Exists(Path.Join(directory.FullName, Chart));

        // Pipes and devices, which reading could block on, have no length.
        var files = directory.EnumerateFiles("*", NoLinks).Where(file => SchemaKinds.HasDataExtension(file.Name) && file.Length > 0);
        return files.Select(file => new Candidate(folder.NameOf(file.FullName), isChart, isTemplate)).Concat(directory.EnumerateDirectories("*", NoLinks)
            .Where(inner => !IsSkipped(inner)).SelectMany(inner => Candidates(inner, isTemplate || (isChart && inner.Name == "templates"))));
    }

    private (SchemaFile? File, Problem? Problem) Examine(Candidate candidate)
    {
        var (name, isNamed) = (candidate.Name, SchemaKinds.IsNamedAsOne(candidate.Name, candidate.IsInChart));
        SchemaFile? found = null;
        var problem = Problem.In(() => Read(), name);
        return problem is null ? (found, null)
            : (null, found is not null || (isNamed && !candidate.IsTemplate) ? BuiltinMessages.LeftOut(name, problem.Diagnostics[0]) : null);

        void Read()
        {
            // What Helm fills in may happen to parse as YAML, and still means something else.
            var file = folder.Read(name);
            if (!(isNamed || SchemaKinds.HasSign(file.Text)) || (candidate.IsTemplate && file.Text.Contains("{{", StringComparison.Ordinal))
                || FrontMatterSplit.Lines(file.Text).All(line => line.Trim() is "" or "---" or ['#', ..]))
            {
                return;
            }

            var data = new DataFile(file).Data;
            if (SchemaKinds.Of(name, data, candidate.IsInChart) is { } kind)
            {
                // One that cannot be rendered would fail every run of the project.
                found = new SchemaFile(name, kind);
                templates.GetOrAdd(found.Template, template => new(() => MarkdownTemplate.Load(template))).Value.Render(data);
            }
        }
    }

    private sealed record Candidate(string Name, bool IsInChart, bool IsTemplate);
}
