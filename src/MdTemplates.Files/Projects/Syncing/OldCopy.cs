using MdTemplates.Files.Projects.State;
using MdTemplates.Messages;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Tells a copy of an earlier version, as from a stale buffer or a checkout, from an edit of the last one.</summary>
internal static class OldCopy
{
    // An old copy lacks every later change, so the versions get closer on the way to it. Only a merge puts a stranger between them.
    private const int Patience = 2;

    public static readonly Evidence Reverts = new(
        0.3,
        "it undoes an earlier change, as an old copy of the document would",
        "MDT459",
        "Use --discard to keep the data and render the document again, or --accept if the change is meant.");

    /// <summary>The version from which the text takes less typing than from the record's own; null if there is none.</summary>
    public static PastVersion? OriginOf(string text, DocumentRecord record, Showings showings)
    {
        if (record.Past.Count == 0 || showings.Of(record.Template, record.Settled) is not { } last)
        {
            return null;
        }

        var (best, origin, misses) = (PageDistance.Between(last, text), (PastVersion?)null, 0);
        foreach (var version in History.Of(record).TakeWhile(_ => best.Size > 0 && misses < Patience))
        {
            if (showings.Of(version.Template, version.Data) is not { } shown || shown == last)
            {
                continue;
            }

            // Where a render and the text each brought something to one place, whoever typed may never have seen the render.
            var distance = PageDistance.Between(shown, text);
            var mayBeUnseen = distance.Effort == best.Effort && distance.Replacements < best.Replacements && !version.WasEdited;
            (best, origin, misses) = distance.Effort < best.Effort || mayBeUnseen ? (distance, version, 0) : (best, origin, misses + 1);
            last = shown;
        }

        return origin;
    }
}
