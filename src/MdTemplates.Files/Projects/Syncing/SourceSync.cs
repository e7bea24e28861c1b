using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Syncs all documents of one data file: their edits go in one after another, the file is written once, and then they are.</summary>
internal static class SourceSync
{
    /// <summary>Puts the edits of the documents, which have been read, into their data.</summary>
    public delegate void Taking(List<DocumentSync> documents, Source source);

    public static List<DocumentReport> Run(ProjectFolder folder, List<Target> targets, RunContext run, Action done, Taking? take = null)
    {
        take ??= (all, source) => all.ForEach(document => document.Try(each => each.TakeEdits(source)));
        var documents = targets.ConvertAll(target => new DocumentSync(target, run));
        if (Problem.In(() => Sync(new DataFile(folder.Read(targets[0].Source)), documents, run, done, take), targets[0].Source) is { } problem)
        {
            documents.ForEach(document => document.Fail(problem));
        }

        return documents.ConvertAll(document => document.Report);
    }

    private static void Sync(DataFile file, List<DocumentSync> documents, RunContext run, Action done, Taking take)
    {
        var source = Source.For(file, documents.Select(document => document.Target), run.Templates);
        InParallel(documents, run, document => document.Read(source));
        if (!source.HasComments && documents.Exists(document => document.MayEditComments))
        {
            source = new Source(file, run.Templates, hasComments: true);
        }

        take(documents, source);

        var edited = documents.FindAll(document => document.Taken is not null || document.TakesBeside);
        List<DocumentRecord> records = [.. edited.Select(document => document.Taken).OfType<DocumentRecord>()];
        if (edited.Count > 0 && Problem.In(() => Save(file, source, records, run), file.File.Name) is { } problem)
        {
            edited.ForEach(document => document.Fail(problem));

            // Once the file is replaced, the other documents must not be rendered from what it held before.
            if (run.Journal.Written.ContainsKey(file.File.Path!))
            {
                throw new FileException(problem.File, problem.Diagnostics);
            }

            source.Reset(file.Now);
        }

        InParallel(documents, run, document =>
        {
            document.Update(source);
            done();
        });
    }

    private static void Save(DataFile file, Source source, List<DocumentRecord> records, RunContext run)
    {
        if (file.Edit(source.Data) is not { } edited)
        {
            return;
        }

        source.Reset(edited);
        if (run.Options.Write)
        {
            run.Journal.Replace(file.File.Name, file.File, edited.Text, records);
        }
    }

    private static void InParallel(List<DocumentSync> documents, RunContext run, Action<DocumentSync> step)
    {
        if (documents is [var only])
        {
            only.Try(step);
            return;
        }

        Parallel.ForEach(documents, run.Options.Parallelism, document => document.Try(step));
    }
}
