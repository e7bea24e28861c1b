using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Projects.Syncing;
using MdTemplates.Text;

namespace MdTemplates.Files.Projects.Pages;

/// <summary>Finds the missing page that a loose one was, by the words of their values.</summary>
internal sealed class Renames(RunContext run)
{
    /// <summary>With less in common it is another page.</summary>
    private const double LeastLikeness = 0.3;

    /// <summary>With less, it may be another page made from a copy, and must not get the hidden fields unasked.</summary>
    private const double SureLikeness = 0.9;

    private readonly Dictionary<Mapping, List<(Target Target, DocumentRecord Record, List<string> Words)>> missing = [];

    /// <summary>Pairs each missing page with one loose page at most, the most alike first.</summary>
    public Dictionary<string, (Target From, DocumentRecord Record, bool IsSure)> Among(List<LoosePage> pages)
    {
        var pairs = pages.SelectMany(Candidates).Where(pair => pair.Likeness >= LeastLikeness).OrderByDescending(pair => pair.Likeness).ToList();
        var (byPage, byTarget) = (pairs.ToLookup(pair => pair.Page), pairs.ToLookup(pair => pair.From));
        Dictionary<string, (Target, DocumentRecord, bool)> found = [];
        HashSet<Target> taken = [];
        foreach (var pair in pairs.Where(pair => !found.ContainsKey(pair.Page) && taken.Add(pair.From)))
        {
            var hasRival = byPage[pair.Page].Concat(byTarget[pair.From]).Count(other => other.Likeness >= pair.Likeness) > 2;
            found[pair.Page] = (pair.From, pair.Record, pair.Likeness >= SureLikeness && !hasRival);
        }

        return found;
    }

    private List<(string Page, Target From, DocumentRecord Record, double Likeness)> Candidates(LoosePage page)
    {
        if (!missing.TryGetValue(page.Mapping, out var gone))
        {
            gone = missing[page.Mapping] = [];
            foreach (var target in run.Plan.Targets.Where(target => target.Mapping == page.Mapping && !File.Exists(run.Folder.PathOf(target.Document))))
            {
                _ = Problem.In(() => gone.AddRange(Recorded(target)), target.Document);
            }
        }

        List<string> words = [];
        if (gone.Count > 0)
        {
            _ = Problem.In(() => words = WordsOf(run.Templates.Current(page.Mapping)!, run.Folder.Read(page.Name).Text), page.Name);
        }

        return gone.ConvertAll(old => (page.Name, old.Target, old.Record, Likeness(old.Words, words)));
    }

    private List<(Target, DocumentRecord, List<string>)> Recorded(Target target)
    {
        if (run.Options.Delete.Contains(target.Name) || run.Records.Read(target.Name) is not [var record, ..])
        {
            return [];
        }

        var template = run.Templates.Recorded(record.Template);
        return [(target, record, WordsOf(template, template.Template.Render(record.Settled)))];
    }

    private static List<string> WordsOf(TemplateSnapshot template, string page) =>
        [.. Fact.In(template.Template.Extract(page).Data).SelectMany(fact => Words.Of(fact.Value))];

    private static double Likeness(List<string> first, List<string> second) =>
        first.Count == 0 ? 0 : 2.0 * (first.Count - Words.Without(first, second).Count) / (first.Count + second.Count);
}
