using MdTemplates.Text;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>How far one page is from another, in words. Marks count for nothing, so that an editor's respelling does not decide.</summary>
/// <param name="Size">The words that went and came, and one for each place that differs. It is the same in both directions.</param>
/// <param name="Effort">The words that came, and one for each place: deleting is no more work for a longer text.</param>
/// <param name="Replacements">The places where words gave way to others that are no near spelling of them.</param>
internal readonly record struct PageDistance(int Size, int Effort, int Replacements)
{
    private const int LongestSpelling = 40;

    public static PageDistance Between(string from, string to)
    {
        var places = Hunk.Join(TextDiff.Hunks(from, to), (last, next) => !from[last.OldEnd..next.OldStart].Any(char.IsLetterOrDigit));
        var (size, effort, replacements) = (0, 0, 0);
        foreach (var place in places)
        {
            var (went, came) = (Words.Of(from[place.OldStart..place.OldEnd]), Words.Of(to[place.NewStart..place.NewEnd]));
            size += 1 + went.Count + came.Count;
            effort += 1 + came.Count;
            replacements += went.Count > 0 && came.Count > 0 && !IsRespelling(string.Concat(went), string.Concat(came)) ? 1 : 0;
        }

        return new PageDistance(size, effort, replacements);
    }

    private static bool IsRespelling(string old, string text) => old.Length <= LongestSpelling && NearMiss.Of(text, [old]) is not null;
}
