using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Reviewing;

/// <summary>What saving a settled review would write.</summary>
/// <param name="DataFile">The data file's name.</param>
/// <param name="Before">Its text now.</param>
/// <param name="After">Its text then.</param>
/// <param name="Page">The page's text then.</param>
/// <param name="Consent">Stands for the changes. A save goes ahead only while they are the same, whatever else the files have gained.</param>
internal sealed record SavePlan(string DataFile, string Before, string After, string Page, string Consent)
{
    public static string ConsentTo<T>(PageReview<T> review) => Fingerprint.Of(string.Join(' ', review.Result.Changes
        .Select(change => change.Id + change.NewValue?.ToJsonString()).Order(StringComparer.Ordinal)));
}
