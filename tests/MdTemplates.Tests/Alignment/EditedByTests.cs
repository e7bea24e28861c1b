namespace MdTemplates.Tests.Alignment;

public class EditedByTests
{
    private const string Data = """{"a":"One *red* fox.\n\n- den\n- wood\n\nIt sleeps.","b":"Two *grey* owls."}""";

    private static readonly Page Notes = new("# Notes\n\n{a}\n\n## Birds\n\n{b}\n", Data);

    [Fact]
    public void A_page_that_is_otherwise_as_rendered_was_edited_by_hand()
    {
        var result = Notes.Edit("owls.", @"owls, for \$5 and __more__.");
        result.IsClean(Data.Replace("owls.", @"owls, for \\$5 and __more__."));
        Assert.Equal(EditedBy.Hand, result.EditedBy);
    }

    [Theory]
    [InlineData("*red*", "_red_")]
    [InlineData("## Birds", "Birds\n-----")]
    [InlineData("- den\n- wood", "* den\n* wood")]
    [InlineData("- den\n", "- den\n\n")]
    public void One_respelling_elsewhere_shows_an_editor(string rendered, string saved)
    {
        var result = Notes.Edit(rendered, saved, "*grey* owls", @"_grey_ barn\_owls");
        result.IsClean(Data.Replace("owls", "barn_owls"));
        Assert.Equal(EditedBy.Editor, result.EditedBy);
    }

    [Fact]
    public void Other_line_ends_are_no_sign_of_an_editor()
    {
        var result = Notes.Edit("owls.", "__owls__.", "\n", "\r\n");
        result.IsClean(Data.Replace("owls.", "__owls__."));
        Assert.Equal(EditedBy.Hand, result.EditedBy);
    }

    [Fact]
    public void Nor_is_renumbering_below_a_new_item() =>
        new Page("{a}\n", """{"a":"1. a\n2. b\n3. c\n4. d"}""").Edit("2. b\n3. c\n4. d", "2. __x__\n3. b\n4. c\n5. d").IsClean("""{"a":"1. a\n2. __x__\n3. b\n4. c\n5. d"}""");

    [Theory]
    [InlineData(EditedBy.Auto)]
    [InlineData(EditedBy.Editor)]
    [InlineData(EditedBy.Model)]
    public void A_value_that_was_only_respelled_keeps_its_bytes_with_a_note(EditedBy editor)
    {
        var result = Notes.Edit(editor, "*grey*", "_grey_");
        result.IsClean(Data);
        var note = Assert.Single(result.Diagnostics);
        Assert.Equal(("MDT216", "b"), (note.Code, note.Path));
        Assert.Contains("--edited-by hand", note.Message);
    }

    [Fact]
    public void By_hand_a_respelling_is_an_edit() => Notes.Edit(EditedBy.Hand, "*grey*", "_grey_").IsClean(Data.Replace("*grey*", "_grey_"));

    [Fact]
    public void By_hand_nothing_is_taken_for_a_remark_or_a_loss() => new Page("{a}\n", """{"a":"Press <kbd>F5</kbd>."}""")
        .Edit(EditedBy.Hand, "Press <kbd>F5</kbd>.", "Sure! Here is the revised key:\n\nPress F5.").IsClean("""{"a":"Sure! Here is the revised key:\n\nPress F5."}""");

    [Fact]
    public void A_model_changes_whole_blocks_and_the_others_keep_their_spelling() =>
        Notes.Edit(EditedBy.Model, "*red*", "_red_", "- den\n- wood", "* den\n* wood", "It sleeps.", @"It _naps_ for \$5.")
            .IsClean(Data.Replace("It sleeps.", @"It _naps_ for \\$5."));

    [Fact]
    public void An_undefined_value_is_refused() => Assert.Throws<ArgumentOutOfRangeException>(() => Notes.Edit((EditedBy)9));
}
