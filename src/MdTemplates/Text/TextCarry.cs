using System.Text;

namespace MdTemplates.Text;

/// <summary>Finds, for each edit of a computed text, the same words in one of the texts that it was made of.</summary>
internal static class TextCarry
{
    /// <summary>More than this on each side of an edit tells no two places apart that less would not.</summary>
    private const int LongestContext = 300;

    /// <summary>Each edit with its input's index; null when one has no place, or more than one.</summary>
    public static List<(int Input, TextEdit Edit)>? Find(IReadOnlyList<string> inputs, string before, string after)
    {
        var (shown, candidates) = (new Spaced(before), inputs.Select(input => new Spaced(input)).ToList());
        List<(int Input, TextEdit Edit)> edits = [];

        // A mark that the function writes between its inputs starts another part, and is no text of one.
        bool IsJoint(char mark) => mark != ' ' && !char.IsLetterOrDigit(mark) && before.AsSpan().Count(mark) > inputs.Sum(input => input.AsSpan().Count(mark));
        foreach (var hunk in TextDiff.Hunks(before, after))
        {
            var (start, end) = (shown.Inward(hunk.OldStart), shown.Inward(hunk.OldEnd));
            if (BestPlace(candidates, shown.Text, start, end) is not var (input, at) || (start == end && IsBesideOther(candidates, input, shown.Text, start)))
            {
                return null;
            }

            var own = candidates[input];
            var edit = new TextEdit(own.Outward(at), own.Outward(at + end - start), after[hunk.NewStart..hunk.NewEnd]);
            if (edit.Text.Any(IsJoint) || edits.Exists(other => other.Input == input && other.Edit.Start <= edit.End && edit.Start <= other.Edit.End))
            {
                return null;
            }

            edits.Add((input, edit));
        }

        return edits;
    }

    // Words put between two inputs could as well join either.
    private static bool IsBesideOther(List<Spaced> inputs, int chosen, string shown, int at) =>
        inputs.Where((_, index) => index != chosen).Select(other => other.Text.Trim()).Any(other => other.Length > 0
            && (shown.AsSpan(0, at).TrimEnd().EndsWith(other) || shown.AsSpan(at).TrimStart().StartsWith(other)));

    private static (int Input, int At)? BestPlace(List<Spaced> inputs, string shown, int start, int end)
    {
        var (best, place, isTied) = (start == end ? 0 : -1, ((int, int)?)null, false);
        for (var input = 0; input < inputs.Count; input++)
        {
            Cancellation.Check();
            var text = inputs[input].Text;
            for (var at = 0; at + end - start <= text.Length; at++)
            {
                // Where the page shows a word cut short, its editor did not see the rest.
                var fits = text.AsSpan(at).StartsWith(shown.AsSpan(start..end))
                    && IsInWord(text, at) == IsInWord(shown, start) && IsInWord(text, at + end - start) == IsInWord(shown, end);
                var score = fits ? Agreement(text, at, shown, start, end) : int.MinValue;
                isTied = score == best || (isTied && score < best);
                (best, place) = score > best ? (score, (input, at)) : (best, place);
            }
        }

        return isTied ? null : place;
    }

    private static bool IsInWord(string text, int at) => at > 0 && at < text.Length && char.IsLetterOrDigit(text[at - 1]) && char.IsLetterOrDigit(text[at]);

    private static int Agreement(string input, int at, string shown, int start, int end)
    {
        var left = 0;
        while (left < Math.Min(LongestContext, Math.Min(at, start)) && input[at - left - 1] == shown[start - left - 1])
        {
            left++;
        }

        var rest = shown.AsSpan(end, Math.Min(LongestContext, shown.Length - end));
        return left + input.AsSpan(at + end - start).CommonPrefixLength(rest);
    }

    /// <summary>A text with each run of white space as one space, since functions fold and join lines.</summary>
    private sealed class Spaced
    {
        private readonly List<int> offsets = [];

        public Spaced(string text)
        {
            var spaced = new StringBuilder();
            for (var at = 0; at < text.Length; at++)
            {
                if (at == 0 || !char.IsWhiteSpace(text[at]) || !char.IsWhiteSpace(text[at - 1]))
                {
                    spaced.Append(char.IsWhiteSpace(text[at]) ? ' ' : text[at]);
                    offsets.Add(at);
                }
            }

            offsets.Add(text.Length);
            Text = spaced.ToString();
        }

        public string Text { get; }

        public int Inward(int offset) => Search.First(offsets.Count, index => offsets[index] >= offset);

        public int Outward(int index) => offsets[index];
    }
}
