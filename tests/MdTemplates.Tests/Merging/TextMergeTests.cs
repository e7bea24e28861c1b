using MdTemplates.Merging;

namespace MdTemplates.Tests.Merging;

public class TextMergeTests
{
    [Theory]
    [InlineData("2031-05-01", "2031-06-01", "2031-05-31")]
    [InlineData("It costs $10.50 now.", "It costs $12.50 now.", "It costs $10.99 now.")]
    [InlineData("https://example.org/a/b", "https://example.net/a/b", "https://example.org/a/c")]
    [InlineData("会議は2031年5月1日です。", "会議は2031年6月1日です。", "会議は2031年5月31日です。")]
    [InlineData("https://ja.example.org/wiki/東京都", "https://en.example.org/wiki/東京都", "https://ja.example.org/wiki/東京駅")]
    public void Parts_of_one_word_are_not_mixed(string original, string first, string second) => Assert.Null(TextMerge.Merge(original, first, second));

    [Theory]
    [InlineData("- [ ] Order diesel\n- [ ] Paint the hull\n- [ ] Sand the deck", "- [ ] Order diesel\n- [x] Paint the hull\n- [ ] Sand the deck")]
    [InlineData("- [ ] Order diesel\n- [ ] Paint the old hull\n- [ ] Sand the deck", "- [ ] Order diesel\n- [x] Paint the old hull\n- [ ] Sand the deck")]
    [InlineData("- [ ] Sand the deck", null)]
    [InlineData("- [ ] Order diesel\n- [ ] Sand the deck", null)]
    public void An_edit_stays_with_its_line_among_lines_that_begin_alike(string second, string? merged)
    {
        const string Original = "- [ ] Paint the hull\n- [ ] Sand the deck", Ticked = "- [x] Paint the hull\n- [ ] Sand the deck";

        Assert.Equal(merged, TextMerge.Merge(Original, Ticked, second));
        Assert.Equal(merged, TextMerge.Merge(Original, second, Ticked));
        Assert.Equal(merged, merged is null ? null : TextMerge.Merge(Original, merged, second));
    }

    [Theory]
    [InlineData("Call the pilot at noon.", "Text the pilot at noon.", "Call the pilot at dawn. Call the pilot at noon.")]
    [InlineData("One two three four five six.", "One [two three four five](a) six.", "One two [three](b) four five six.")]
    [InlineData("Go north\nGo east\nGo south\nGo west", "Go east\nGo south\nGo west\nGo north", "Go far north\nGo east\nGo south\nGo west")]
    public void An_edit_whose_place_the_other_side_put_in_doubt_clashes(string original, string first, string second) => Assert.Null(TextMerge.Merge(original, first, second));

    [Fact]
    public void Edits_of_different_lines_merge_as_they_were_made_or_clash()
    {
        string[] pool = ["Fixed a crash on Linux.", "Fixed a leak in the parser.", "Fixed a typo in the help.", "Added a flag for colour.", "Added a guide to plugins.", "Removed the old installer."];
        var (random, merges) = (new Random(1), 0);
        for (var round = 0; round < 2000; round++)
        {
            random.Shuffle(pool);
            var (gap, lines, target) = (round % 2 == 0 ? "\n" : "\n\n", pool[..4], pool[random.Next(4)]);
            var words = target.Split(' ').ToList();
            words.Insert(random.Next(words.Count), "really");
            var changed = lines.ToList();
            var taken = changed[random.Next(4)];
            changed.RemoveAll(line => line == taken && round % 3 > 0);
            changed.InsertRange(random.Next(4), round % 3 == 0 ? [pool[5]] : round % 3 == 1 ? [taken] : []);
            string Edited(string text) => text.Replace(target, string.Join(' ', words));
            var (original, arranged) = (string.Join(gap, lines), string.Join(gap, changed));

            foreach (var (first, second) in new[] { (arranged, Edited(original)), (Edited(original), arranged) })
            {
                if (TextMerge.Merge(original, first, second) is { } merged)
                {
                    merges++;
                    Assert.Contains(target, changed);
                    Assert.Equal(Edited(arranged), merged);
                    Assert.Equal(merged, TextMerge.Merge(original, merged, second) ?? merged);
                }
            }
        }

        Assert.InRange(merges, 3000, 4000);
    }

    [Theory]
    [InlineData("Go north|Go east|Go south|Go west", "Go east|Go south|Go west|Go north", "Go east|Go south|Go west", "Go east|Go south|Go west|Go north")]
    [InlineData("Sails||Ropes", "Ask the crew|Sails||Ropes", "Sails||Ropes|Ask the crew", "Ask the crew|Sails||Ropes|Ask the crew")]
    [InlineData("Sails||Ropes||Oars", "Masts||Ropes||Oars", "Sails||Lines|and knots||Oars", "Masts||Lines|and knots||Oars")]
    [InlineData("Sails|||Oars", "Masts|||Oars", "Sails||Oars", "Masts||Oars")]
    [InlineData("Sails||Oars|", "Masts||Oars|", "Sails||Oars||Ropes|", "Masts||Oars||Ropes|")]
    public void Edits_with_a_line_between_them_merge_as_in_git(string original, string first, string second, string merged)
    {
        static string Text(string lines) => lines.Replace('|', '\n');

        Assert.Equal(Text(merged), TextMerge.Merge(Text(original), Text(first), Text(second)));
        Assert.Equal(Text(merged), TextMerge.Merge(Text(original), Text(second), Text(first)));
    }

    [Fact]
    public void Only_the_lines_that_conflict_are_merged_by_words() => Assert.Equal(
        "We leave at noon from the quay.\n\nMasts\n\nLines",
        TextMerge.Merge(
            "We sail at noon from the pier.\n\nSails\n\nRopes",
            "We leave at noon from the pier.\n\nMasts\n\nRopes",
            "We sail at noon from the quay.\n\nSails\n\nLines"));

    [Fact]
    public void An_edit_among_repeated_lines_is_never_made_twice()
    {
        string[] pool = ["", "", "```", "- Check the ropes", "- Check the sails", "Then cast off."];
        var (random, merges) = (new Random(2), 0);
        string Edited(string[] lines)
        {
            var start = random.Next(lines.Length - 1);
            return string.Join('\n', [.. lines[..start], .. random.GetItems(pool, random.Next(3)), .. lines[(start + random.Next(3))..]]);
        }

        for (var round = 0; round < 2000; round++)
        {
            var lines = random.GetItems(pool, 12);
            var (original, first, second) = (string.Join('\n', lines), Edited(lines), Edited(lines));
            if (TextMerge.Merge(original, first, second) is { } merged)
            {
                merges++;
                Assert.Equal(merged, TextMerge.Merge(original, merged, second) ?? merged);
            }
        }

        Assert.InRange(merges, 1400, 2000);
    }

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
