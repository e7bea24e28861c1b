using MdTemplates.Text;

namespace MdTemplates.Tests.Text;

public class TextDiffTests
{
    [Fact]
    public void The_hunks_turn_the_old_text_into_the_new()
    {
        var random = new Random(1);
        string Text() => string.Join(' ', Enumerable.Range(0, random.Next(1200)).Select(_ => random.Next(60)));

        for (var round = 0; round < 30; round++)
        {
            var old = Text();
            var edited = old.Insert(random.Next(old.Length), Text()) + Text();

            var edits = TextDiff.Hunks(old, edited).Select(hunk => new TextEdit(hunk.OldStart, hunk.OldEnd, edited[hunk.NewStart..hunk.NewEnd]));

            Assert.Equal(edited, TextEdit.Apply(old, edits));
        }
    }

    [Fact]
    public void Edits_at_both_ends_of_a_long_text_stay_small()
    {
        var middle = string.Join(' ', Enumerable.Range(0, 5000));

        Assert.Equal([3, 3], TextDiff.Hunks($"old {middle} old", $"new {middle} new").Select(hunk => hunk.NewEnd - hunk.NewStart));
    }
}
