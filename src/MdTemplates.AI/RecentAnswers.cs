namespace MdTemplates.AI;

/// <summary>What was last shown for each recent page, so that a sync which accepts a change and names no answer takes that one.</summary>
internal sealed class RecentAnswers
{
    private const int MostPages = 256;

    private readonly List<(string Page, string Answer)> shown = [];

    /// <summary>Null when the model is to be asked.</summary>
    public string? For(MarkdownTemplate template, string markdown, SyncOptions options)
    {
        if (options.ModelAnswer is not null || !Decides(options))
        {
            return options.ModelAnswer;
        }

        var page = KeyOf(template, markdown);
        lock (shown)
        {
            return shown.Find(each => each.Page == page).Answer;
        }
    }

    public void Keep(MarkdownTemplate template, string markdown, SyncOptions options, Findings findings)
    {
        // A caller who always accepts must not be left with a failed call for ever.
        var isOwnAnswer = options.ModelAnswer is null && (!Decides(options) || findings.Changes.Any(change => change.AiAssisted));
        if (!isOwnAnswer || findings.ModelAnswer is not { } answer)
        {
            return;
        }

        var page = KeyOf(template, markdown);
        lock (shown)
        {
            shown.RemoveAll(each => each.Page == page);
            shown.Add((page, answer));
            shown.RemoveRange(0, Math.Max(0, shown.Count - MostPages));
        }
    }

    private static bool Decides(SyncOptions options) => options.Accept.Count + options.SameItems.Count + options.NewItems.Count > 0;

    private static string KeyOf(MarkdownTemplate template, string markdown) => ShownAnswer.DigestOf(template.Text) + ShownAnswer.DigestOf(markdown);
}
