using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Tests.Printing;

public sealed class WordDiffTests
{
    [Theory]
    [InlineData("high tide", "high tides", "high [tide|tides]")]
    [InlineData("the old grey boat sank", "the new red boat sank", "the [old grey|new red] boat sank")]
    [InlineData("ebb, flood", "ebb; flood", "ebb[,|;] flood")]
    [InlineData("", "tide", "[|tide]")]
    [InlineData("go 😀 on", "go 😁 on", "go [😀|😁] on")]
    public void Whole_words_change(string old, string edited, string expected) =>
        Assert.Equal(expected, string.Concat(WordDiff.Between(old, edited).Select(piece => piece.IsChanged ? $"[{piece.Old}|{piece.New}]" : piece.Old)));

    [Fact]
    public void Distant_edits_in_a_long_text_stay_small()
    {
        var old = string.Join(' ', Enumerable.Range(0, 200_000).Select(i => $"w{i}"));
        var edited = old.Replace(" w7 ", " first ").Replace(" w90000 ", " second ").Replace(" w199990 ", " third ");

        Assert.Equal([new("w7", "first"), new("w90000", "second"), new("w199990", "third")], WordDiff.Between(old, edited).Where(piece => piece.IsChanged));
    }

    [Fact]
    public void Long_texts_with_nothing_in_common_are_replaced_whole()
    {
        var old = string.Join(' ', Enumerable.Range(0, 200_000).Select(i => $"a{i}"));
        var edited = old.Replace('a', 'b');

        Assert.Equal([new DiffPiece(old, edited)], WordDiff.Between(old, edited));
    }

    [Fact]
    public void The_pieces_join_up_to_both_texts()
    {
        string[] stretches = ["ebb", " ", "\n", ".", "é", "😀", "and the tide came in over the sands "];
        var random = new Random(1);
        string Text() => string.Concat(random.GetItems(stretches, random.Next(random.Next(2) == 0 ? 8 : 1500)));

        for (var i = 0; i < 100; i++)
        {
            var (old, edited) = (Text(), Text());
            var pieces = WordDiff.Between(old, edited);
            Assert.Equal((old, edited), (string.Concat(pieces.Select(piece => piece.Old)), string.Concat(pieces.Select(piece => piece.New))));
        }
    }
}
