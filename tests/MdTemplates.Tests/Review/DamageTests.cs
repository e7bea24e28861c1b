namespace MdTemplates.Tests.Review;

public class DamageTests
{
    private const string First = "The ferry leaves the north pier at seven and calls at three islands before noon.";
    private const string Second = "Bicycles travel free, but cars must be booked a day ahead during the summer months.";
    private const string Third = "The last boat back waits for the evening train from the coast.";
    private const string Fence = "```sh\nferry book --day monday\n```";

    private static readonly string Data = $$"""
        {"title":"Ferry","stops":["Skerry","Holm","Ness","Voe"],"body":"{{First}}\n\n{{Fence.Replace("\n", @"\n")}}\n\n{{Second}}\n\n{{Third}}"}
        """;

    private static readonly Page Ferry = new("# {title}\n\n{stops.map(s => `- ${s}`)}\n\n## About\n\n{body}\n", Data);
    private static readonly string Retitled = Data.Replace("\"Ferry\"", "\"Boat\"");

    [Theory]
    [InlineData("```markdown\n", "```")]
    [InlineData("````md\n", "````\n")]
    [InlineData("Sure! Here it is:\n\n```\n", "```\n\nAnything else?\n")]
    [InlineData("I changed:\n\n- the title\n\n~~~markdown\r\n", "~~~\r\n")]
    public void A_fenced_reply_is_unwrapped_though_it_holds_fences(string before, string after) =>
        Ferry.Sync(before + Ferry.Edited("# Ferry", "# Boat") + after).IsClean(Retitled);

    [Fact]
    public void Remarks_around_the_fence_are_reported_in_their_places()
    {
        var result = Ferry.Sync($"Done.\n\n```md\n{Ferry.Edited("# Ferry", "# Boat")}```\nBye.\n");

        Assert.Equal([("MDT210", 1), ("MDT210", 23)], result.Diagnostics.Select(diagnostic => (diagnostic.Code, diagnostic.Line)));
        Assert.Equal(4, result.Changes.Single().Span.Line);
    }

    [Fact]
    public void A_fence_that_is_the_value_is_not_unwrapped() =>
        new Page("{body}\n", """{"body":"```md\n# One\n```"}""").Edit("One", "Two").IsClean("""{"body":"```md\n# Two\n```"}""");

    [Theory]
    [InlineData("...")]
    [InlineData("[… rest of the text unchanged …]")]
    [InlineData("<!-- same as before -->")]
    [InlineData("*(Remaining content omitted for brevity)*")]
    [InlineData("The rest of this section remains the same.")]
    [InlineData("[existing paragraph here]")]
    public void A_placeholder_for_missing_content_is_held(string placeholder) =>
        Ferry.Edit(Second, placeholder, "# Ferry", "# Boat").NeedsReview(Retitled, "MDT305");

    [Theory]
    [InlineData("at seven and calls at three islands before noon.", "[...]")]
    [InlineData("the north pier at seven and calls at three islands", "…")]
    [InlineData("ferry book --day monday", "# ... unchanged")]
    [InlineData("- Ness\n- Voe", "- ...")]
    [InlineData("- Ness\n- Voe", "- etc.")]
    [InlineData("- Ness", "- (unchanged)")]
    public void A_placeholder_inside_a_line_a_fence_or_a_list_is_held(string content, string placeholder) =>
        Ferry.Edit(content, placeholder).NeedsReview(Data, "MDT305");

    [Fact]
    public void A_note_far_from_the_content_that_it_stands_for_holds_both() =>
        Ferry.Sync(Ferry.Edited("- Holm\n", "") + "\n(Other stops unchanged)\n").NeedsReview(Data, "MDT305");

    [Fact]
    public void A_page_pasted_twice_is_not_stored_in_its_last_value() => Ferry.Sync($"{Ferry.Markdown}\n{Ferry.Markdown}").NeedsReview(Data, "MDT311");

    [Theory]
    [InlineData("before noon.", "before noon... if the tide allows.")]
    [InlineData("before noon.", "by noon.\n\n...")]
    [InlineData("summer months.", "winter months; leave the rest unchanged.")]
    [InlineData("summer months.", "summer months.\n\nRest unchanged.")]
    [InlineData("three islands", "[…] islands")]
    public void An_ellipsis_where_nothing_went_missing_is_an_edit(string text, string edit) =>
        Ferry.Edit(text, edit).IsClean(Data.Replace(text, edit.Replace("\n", @"\n")));

    [Theory]
    [InlineData("evening tr", "")]
    [InlineData("waits for the", "\n")]
    [InlineData("summer months.", "")]
    public void A_reply_that_is_cut_off_is_held(string lastWords, string end)
    {
        var page = Ferry.Edited("# Ferry", "# Boat");

        Ferry.Sync(page[..(page.IndexOf(lastWords, StringComparison.Ordinal) + lastWords.Length)] + end).NeedsReview(Retitled, "MDT306");
    }

    [Fact]
    public void The_items_after_a_cut_are_not_removed()
    {
        var page = new Page("{xs.map(x => `- ${x}`)}\n", """{"xs":["Coil the ropes","Bail the dinghy","Check every mooring before the storm","Lock up"]}""");

        page.Sync("- Coil the ropes\n- Bail the dinghy\n- Ch").NeedsReview(page.Data, "MDT306");
    }

    [Fact]
    public void A_fenced_reply_that_is_never_closed_is_held() =>
        Ferry.Sync("```markdown\n" + Ferry.Edited("# Ferry", "# Boat", $"\n\n{Third}", "")).NeedsReview(Retitled, "MDT306");

    [Fact]
    public void The_last_paragraph_may_be_deleted() => Ferry.Edit($"\n\n{Third}", "").IsClean(Data.Replace($@"\n\n{Third}", ""));

    [Fact]
    public void Conflict_markers_are_never_stored()
    {
        var page = Ferry.Edited(Second, $"<<<<<<< ours\n{Second}\n=======\nNo cars.\n>>>>>>> theirs");

        Ferry.Sync(page).NeedsReview(Data, "MDT304");
        Assert.DoesNotContain("<<<", Page.Text(Ferry.Template.Extract(page).Data));
    }

    [Fact]
    public void A_value_about_conflict_markers_can_be_edited() => new Page("{body}\n", """{"body":"Look for:\n\n```\n<<<<<<< HEAD\n=======\n>>>>>>> x\n```"}""")
        .Edit("Look", "Search").IsClean("""{"body":"Search for:\n\n```\n<<<<<<< HEAD\n=======\n>>>>>>> x\n```"}""");

    [Theory]
    [InlineData("No changes needed.\n")]
    [InlineData("No changes are necessary; it reads well.\n")]
    public void A_bare_reply_is_not_taken_for_the_page(string reply)
    {
        var page = new Page("{body}\n", """{"body":"Tides turn."}""");

        page.Sync(reply).NeedsReview(page.Data, "MDT312");
    }

    [Theory]
    [InlineData("Let me know if you would like more changes!")]
    [InlineData("Hope this helps!")]
    [InlineData("I updated the fares and left the rest as is.")]
    [InlineData("---\n\n**Changes made:**\n\n- Fixed typos")]
    [InlineData("Want me to add a section on parking?")]
    [InlineData("Shall I also update the closing time?")]
    [InlineData("Everything else is unchanged.")]
    [InlineData("Happy to adjust the tone if needed!")]
    [InlineData("---\n\nI changed nothing else.")]
    [InlineData("</document>")]
    public void A_closing_remark_does_not_join_the_last_value(string remark) => Ferry.Sync($"{Ferry.Markdown}\n{remark}\n").NeedsReview(Data, "MDT312");

    [Fact]
    public void Conflict_markers_that_an_editor_escaped_are_still_seen() =>
        Ferry.Edit(Second, $"\\<\\<\\<\\<\\<\\<\\< ours\n{Second}\n\\=======\nNo cars.\n\n> > > > > > > theirs").NeedsReview(Data, "MDT304");

    [Fact]
    public void Losing_most_of_a_long_value_or_list_is_held_until_accepted()
    {
        var page = Ferry.Edited("- Holm\n- Ness\n- Voe\n", "", $"{First}\n\n{Fence}\n\n{Second}\n\n", "");

        Ferry.Sync(page).NeedsReview(Data, "MDT307");
        Ferry.Sync(page, new SyncOptions { Accept = ["stops", "body"] }).IsClean($$"""{"title":"Ferry","stops":["Skerry"],"body":"{{Third}}"}""");
    }
}
