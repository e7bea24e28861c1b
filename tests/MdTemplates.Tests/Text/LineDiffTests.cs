using MdTemplates.Text;

namespace MdTemplates.Tests.Text;

/// <summary>Each character stands for a line.</summary>
public class LineDiffTests
{
    [Fact]
    public void An_insertion_takes_its_last_place() => Assert.Equal([new Hunk(3, 3, 3, 5)], Diff("a_b", "a_b_b"));

    [Fact]
    public void A_removal_stays_opposite_an_insertion() => Assert.Equal([new Hunk(1, 2, 1, 2)], Diff("a___b", "aX__b"));

    [Fact]
    public void A_common_line_amid_new_ones_is_replaced_with_them() => Assert.Equal([new Hunk(0, 9, 0, 9)], Diff("abcd_efgh.________", "ABCD_EFGH.________"));

    [Theory]
    [InlineData(10, 500)]
    [InlineData(3000, 3)]
    public void The_hunks_make_the_new_text(int length, int rounds)
    {
        var random = new Random(1);
        for (var round = 0; round < rounds; round++)
        {
            var (old, changed) = (random.GetString("abcd", random.Next(length)), random.GetString("abce", random.Next(length)));
            var edits = Diff(old, changed).Select(hunk => new TextEdit(hunk.OldStart, hunk.OldEnd, changed[hunk.NewStart..hunk.NewEnd]));

            Assert.Equal(changed, TextEdit.Apply(old, edits));
        }
    }

    private static List<Hunk> Diff(string old, string changed) => LineDiff.Hunks([.. old.Select(char.ToString)], [.. changed.Select(char.ToString)]);
}
