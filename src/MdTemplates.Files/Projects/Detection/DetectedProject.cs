using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Files.Json;
using MdTemplates.Files.Projects.Syncing;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Projects.Detection;

/// <summary>The project that <c>mdt init --detect</c> starts: each schema file in a region at the end of the nearest README.</summary>
internal sealed class DetectedProject
{
    private const string Readme = "README.md";
    private const string Header = "version: 1\n\n# Each entry documents a file in a region of a page. To move a region, move its two markers.\ndocuments:\n";

    private readonly ProjectFolder folder;

    // By the page's name: the file as it is, if it exists, and the text that it is to have.
    private readonly Dictionary<string, (TextFile? File, string Text)> pages = [];

    private DetectedProject(ProjectFolder folder) => this.folder = folder;

    public List<(SchemaFile File, string Page, string Region)> Entries { get; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>Searches the folder and plans the project. It writes nothing.</summary>
    public static DetectedProject Plan(ProjectFolder folder)
    {
        if (Path.Exists(folder.PathOf(ProjectFolder.Settings)))
        {
            throw ProjectMessages.Exists(ProjectFolder.Settings);
        }

        var project = new DetectedProject(folder);
        var (files, problems) = Directory.Exists(folder.Root) ? new SchemaFinder(folder).Find() : ([], []);
        project.Problems.AddRange(problems);
        foreach (var file in files)
        {
            if (Problem.In(() => project.Add(file), file.Name) is { } problem)
            {
                project.Problems.Add(BuiltinMessages.LeftOut(file.Name, problem.Diagnostics[0], problem.File));
            }
        }

        return project;
    }

    /// <summary>Adds the empty regions and writes mdt.yaml. Returns the names of the files that are new.</summary>
    public List<string> Create()
    {
        if (Entries.Count == 0)
        {
            throw BuiltinMessages.NothingFound();
        }

        var settings = Header + string.Concat(Entries.Select(entry =>
            $"  - template: {entry.File.Template}\n    data: {Scalar(entry.File.Name)}\n"
            + $"    document: {Scalar(entry.Page)}\n    region: {Scalar(entry.Region)}\n"));

        // The settings come last, so that an interrupted start can be repeated.
        List<string> created = [];
        foreach (var (name, (file, text)) in pages.Append(new(ProjectFolder.Settings, (null, settings))))
        {
            if (file is null)
            {
                AtomicFile.Create(folder.PathOf(name), name, TextEncoding.Utf8.Encode(text, name));
                created.Add(name);
            }
            else if (text != file.Text)
            {
                file.Replace(text);
            }
        }

        return created;
    }

    private static string Scalar(string text) => Regex.IsMatch(text, @"^[A-Za-z_][\w./-]*\z") && text.ToUpperInvariant() is not ("TRUE" or "FALSE" or "NULL")
        ? text
        : JsonPrinter.Print(JsonValue.Create(text), JsonLayout.OneLine).TrimEnd();

    private static string ParentOf(string name) => name[..Math.Max(0, name.LastIndexOf('/'))];

    private static string WithRegion(string text, string region)
    {
        var end = TextFile.LineEndOf(text);
        var gap = text.Length == 0 || text.EndsWith(end + end, StringComparison.Ordinal) ? "" : text[^1] is '\n' or '\r' ? end : end + end;
        return $"{text}{gap}<!-- mdt:begin {region} -->{end}<!-- mdt:end {region} -->{end}";
    }

    private void Add(SchemaFile file)
    {
        var page = NearestReadme(file.Name) ?? $"{ParentOf(file.Name)}/{Readme}".TrimStart('/');
        if (file.Name.AsSpan().ContainsAny("*:\\") || page.AsSpan().ContainsAny("{}:\\"))
        {
            throw BuiltinMessages.Unnameable(file.Name);
        }

        var (existing, text) = pages.TryGetValue(page, out var planned) ? planned : folder.TryRead(page) is var read ? (read, read?.Text ?? "") : default;
        var region = RegionFor(file, page);
        text = new MarkedText(text, page).Mentions(region) ? text : WithRegion(text, region);

        // A fence that is never closed would hide the markers.
        _ = new MarkedText(text, page).Read(region);
        pages[page] = (existing, text);
        Entries.Add((file, page, region));
    }

    // By its real name, since several links may lead to one page.
    private string? NearestReadme(string name)
    {
        var parent = ParentOf(name);
        var found = folder.FilesIn(parent, recurses: false).Find(each => Path.GetFileName(each).ToUpperInvariant() is "README.MD" or "README.MARKDOWN");
        return found is not null ? folder.NameOf(folder.PathOf(found)) : parent.Length == 0 ? null : NearestReadme(parent);
    }

    // The file's name, with as many of its folders as tell it from the page's other regions.
    private string RegionFor(SchemaFile file, string page)
    {
        var parts = Path.ChangeExtension(file.Name, null).Split('/');
        var names = Enumerable.Range(1, parts.Length).Select(count => Regex.Replace(string.Join('-', parts[^count..]), @"[^\w.]+", "-").Trim('-'))
            .Where(name => name.Length > 0).Concat(Enumerable.Range(1, Entries.Count + 1).Select(number => $"{file.Kind}-{number}"));
        return names.First(name => !Entries.Exists(entry => entry.Page == page && entry.Region.Equals(name, StringComparison.OrdinalIgnoreCase)));
    }
}
