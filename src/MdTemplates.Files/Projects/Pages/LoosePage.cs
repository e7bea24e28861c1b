using System.Text.RegularExpressions;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.Syncing;

namespace MdTemplates.Files.Projects.Pages;

/// <summary>A file that fits a mapping's <c>document</c> pattern, and has neither data nor a record.</summary>
/// <param name="Mapping">The first entry that it fits, of those that create if there is one.</param>
/// <param name="Name">The file.</param>
/// <param name="Parts">What each placeholder stands for in its name.</param>
internal sealed record LoosePage(Mapping Mapping, string Name, GroupCollection Parts)
{
    public static List<LoosePage> In(RunContext run, List<Mapping> mappings)
    {
        var known = run.Plan.All.Select(target => target.Document).Concat(run.Plan.Excluded).Select(FileNames.Folded).ToHashSet();
        var open = mappings.Where(mapping => mapping.Region is null && Plan.Placeholder.IsMatch(mapping.Document));
        List<LoosePage> pages = [];
        foreach (var mapping in open.OrderByDescending(mapping => mapping.Creates))
        {
            // Pages of items that could not be read are not known to lack data.
            if (!run.Plan.Unread.Contains(mapping.Data) && !run.Plan.Sources[mapping].Exists(run.Plan.Unread.Contains))
            {
                _ = Problem.In(() => pages.AddRange(Of(mapping, run, known)), mapping.Document);
            }
        }

        return [.. pages.DistinctBy(page => page.Name)];
    }

    /// <summary>The data that it would show; null when the mapping leaves that open, or would not find such a file.</summary>
    public Target? TargetIn(RunContext run)
    {
        var (glob, sources) = (new Glob(Mapping.Data), run.Plan.Sources[Mapping]);
        var id = Mapping.Items is null || !Parts["id"].Success ? null : Parts["id"].Value;
        bool MapsHere(string file) => Plan.Fill(Mapping.Document, file[glob.Start.Length..].TrimStart('/'), id) == Name;
        if (Mapping.Items is not null)
        {
            return id is not null && sources.FindAll(MapsHere) is [var only] ? new Target(Mapping, only, id, Name, null) : null;
        }

        var extension = Path.GetExtension(Mapping.Data) is var written && written.Length > 1 && !written.Contains('*')
            ? written
            : sources.GroupBy(Path.GetExtension).MaxBy(same => same.Count())?.Key ?? ".yaml";
        var file = $"{glob.Start}/{(Parts["path"].Success ? Parts["path"] : Parts["name"]).Value}{extension}".TrimStart('/');
        var isFound = glob.Among(run.Folder, [file]).Count == 1 && Glob.Covered(run.Folder, Mapping.Exclude, [file]).Count == 0;
        return isFound && MapsHere(file) ? new Target(Mapping, file, null, Name, null) : null;
    }

    private static IEnumerable<LoosePage> Of(Mapping mapping, RunContext run, HashSet<string> known)
    {
        var pieces = Plan.Placeholder.Split(mapping.Document);
        var start = pieces[0][..Math.Max(0, pieces[0].LastIndexOf('/'))];
        var recurses = mapping.Document.Contains("{path}", StringComparison.Ordinal) || pieces.Skip(1).Any(piece => piece.Contains('/'));
        var files = run.Folder.FilesIn(start, recurses).FindAll(file => !known.Contains(FileNames.Folded(file)) && !run.Records.Has(file));
        if (files.Count == 0)
        {
            return [];
        }

        // The split gives fixed text and placeholders in turn.
        var parts = pieces.Select((piece, index) => index % 2 == 0 ? Regex.Escape(piece) : $"(?<{piece}>{(piece == "path" ? ".+" : "[^/]+")})");
        var pattern = new Regex($"^{string.Concat(parts)}$");
        files.RemoveAll(file => !pattern.IsMatch(file) || file[start.Length..].Split('/').Any(part => part.StartsWith('.')));
        var excluded = Glob.Covered(run.Folder, mapping.Exclude, files);
        return files.Where(file => !excluded.Contains(file) && Problem.In(() => run.Folder.PathOf(file), file) is null && !run.Plan.IsInput(file))
            .Select(file => new LoosePage(mapping, file, pattern.Match(file).Groups));
    }
}
