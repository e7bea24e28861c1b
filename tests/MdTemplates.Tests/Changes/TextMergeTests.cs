using MdTemplates.Changes;

namespace MdTemplates.Tests.Changes;

public class TextMergeTests
{
    [Theory]
    [InlineData("2031-05-01", "2031-06-01", "2031-05-31")]
    [InlineData("It costs $10.50 now.", "It costs $12.50 now.", "It costs $10.99 now.")]
    [InlineData("https://example.org/a/b", "https://example.net/a/b", "https://example.org/a/c")]
    public void Parts_of_one_word_are_not_mixed(string original, string first, string second) => Assert.Null(TextMerge.Merge(original, first, second));

    [Fact]
    public void A_text_without_spaces_is_merged_by_character() => Assert.Equal("明日は港へ走る", TextMerge.Merge("今日は港へ帰る", "明日は港へ帰る", "今日は港へ走る"));

    [Theory]
    [InlineData("We sail on Monday if all is well. Tell the pilot.")]
    [InlineData("We hope. We sail on Monday if all is well.")]
    [InlineData("We sail on Monday if all is well and all is dry.")]
    [InlineData("We sail on Monday if all is.")]
    public void Merging_an_edit_again_changes_nothing(string edited)
    {
        const string Original = "We sail on Monday if all is well.";

        var once = TextMerge.Merge(Original, Original.Replace("Monday", "Friday"), edited);

        Assert.Equal(edited.Replace("Monday", "Friday"), once);
        Assert.Equal(once, TextMerge.Merge(Original, once, edited));
    }
}
