namespace MdTemplates.Tests.Binding;

public class ListTests
{
    private const string Rye = """{"id":1,"name":"Rye","price":3.50,"note":"Dark and dense"}""";
    private const string Spelt = """{"id":2,"name":"Spelt","price":4,"note":"Nutty with a thin crust."}""";
    private const string Barley = """{"id":3,"name":"Barley","price":2.2,"note":"Flat, baked on stone"}""";
    private const string RyeRow = "| Rye | 3.50 | Dark and dense |\n";
    private const string SpeltRow = "| Spelt | 4 | Nutty with a thin crust. |\n";

    private static readonly Page Bakery = new("<Table rows={loaves} columns={['name', 'price', 'note']} />\n", Loaves(Rye, Spelt, Barley));

    private static readonly Page Board = new(
        "## Open\n\n{tasks.filter(t => !t.done).map(t => `- ${t.title}`)}\n\n## Done\n\n{tasks.filter(t => t.done).map(t => `- ${t.title}`)}\n",
        """{"tasks":[{"id":1,"title":"Sand","done":false},{"id":2,"title":"Prime","done":true},{"id":3,"title":"Paint","done":false}]}""");

    private static readonly Page Contents = new(
        "{parts.map(p => `- ${p.title}`)}\n\n{parts.map(p => `## ${p.title}\n\n${p.text}`).join('\\n\\n')}\n",
        """{"parts":[{"id":1,"title":"Roots","text":"Deep."},{"id":2,"title":"Leaves","text":"Green."}]}""");

    private static readonly Page Pantry = new(
        "{shelves.map(s => `## ${s.name}\n\n${s.jars.map(j => `- ${j.label}`).join('\\n')}`).join('\\n\\n')}\n",
        """{"shelves":[{"name":"Top","jars":[{"id":1,"label":"Jar one"}]},{"name":"Low","jars":[{"id":2,"label":"Jar two"}]}]}""");

    [Fact]
    public void A_moved_row_keeps_its_hidden_fields()
    {
        var result = Bakery.Sync(Bakery.Edited(RyeRow, "") + RyeRow);

        result.IsClean(Loaves(Spelt, Barley, Rye));
        Assert.Equal((ChangeKind.Moved, "loaves[0]", "0", "2"), result.Changes.Select(c => (c.Kind, c.Path, Page.Text(c.OldValue), Page.Text(c.NewValue))).Single());
    }

    [Fact]
    public void A_row_that_is_moved_and_renamed_is_known_by_a_sentence_but_not_by_a_few_words()
    {
        Bakery.Sync(Bakery.Edited(SpeltRow, "") + SpeltRow.Replace("Spelt", "Emmer")).IsClean(Loaves(Rye, Barley, Spelt.Replace("Spelt", "Emmer")));
        Bakery.Sync(Bakery.Edited(RyeRow, "") + RyeRow.Replace("Rye", "Pumpernickel")).NeedsReview(Bakery.Data, "MDT309");
    }

    [Fact]
    public void A_row_whose_name_stays_may_change_all_else() =>
        Bakery.Edit(RyeRow, "", SpeltRow, "| Spelt | 5 | Soft |\n").IsClean(Loaves("""{"id":2,"name":"Spelt","price":5,"note":"Soft"}""", Barley));

    [Fact]
    public void A_new_row_takes_its_siblings_types()
    {
        var result = Bakery.Edit(SpeltRow, SpeltRow + "| 1789 | 6.10 | true |\n");

        result.IsClean(Loaves(Rye, Spelt, """{"name":"1789","price":6.10,"note":"true"}""", Barley));
        Assert.Equal((ChangeKind.Added, "loaves[2]"), result.Changes.Select(change => (change.Kind, change.Path)).Single());
    }

    [Fact]
    public void A_row_with_nothing_of_the_old_one_may_be_that_row_or_another() =>
        Bakery.Edit(SpeltRow, "| Oat | 9 | Soft |\n").NeedsReview(Bakery.Data, "MDT309");

    [Fact]
    public void What_all_rows_share_says_nothing_about_which_is_which()
    {
        var page = new Page("<Table rows={xs} columns={['name', 'kind']} />\n", """{"xs":[{"name":"Oak","kind":"Hardwood","bin":"A1"},{"name":"Elm","kind":"Hardwood","bin":"B2"}]}""");
        var replaced = Page.Json(Page.Text(page.Data).Replace("Elm", "Ash").Replace("B2", "C3"));

        page.Edit("| Elm | Hardwood |\n", "", "| Oak", "| Ash | Hardwood |\n| Oak")
            .IsClean("""{"xs":[{"name":"Ash","kind":"Hardwood"},{"name":"Oak","kind":"Hardwood","bin":"A1"}]}""");
        page.Template.Sync(replaced, page.Edited("Elm | Hardwood", "Elm | Veneer"), new SyncOptions { Base = page.Data }).NeedsReview(replaced, "MDT303");
    }

    [Fact]
    public void Deleting_one_of_two_rows_that_look_alike_is_held()
    {
        var page = new Page("{xs.map(x => `- ${x.name}`)}\n", """{"xs":[{"id":1,"name":"Peg"},{"id":2,"name":"Peg"}]}""");

        page.Sync("- Peg\n").NeedsReview(page.Data, "MDT309");
    }

    [Fact]
    public void A_shown_id_outweighs_content() => new Page("{xs.map(x => `- ${x.id}: ${x.name}`)}\n", """{"xs":[{"id":"a","name":"North","n":1},{"id":"b","name":"South","n":2}]}""")
        .Sync("- a: South\n- b: North\n").IsClean("""{"xs":[{"id":"a","name":"South","n":1},{"id":"b","name":"North","n":2}]}""");

    [Fact]
    public void Deleting_every_row_may_leave_the_header_or_the_empty_text()
    {
        Bakery.Sync("| name | price | note |\n|---|---|---|\n").IsClean(Loaves());
        Bakery.Sync("_No items_\n").IsClean(Loaves());
    }

    [Fact]
    public void The_first_row_replaces_the_empty_text() => new Page("<Table rows={xs} columns={['a']} />\n", """{"xs":[]}""")
        .Sync("| a |\n|---|\n| one |\n").IsClean("""{"xs":[{"a":"one"}]}""");

    [Fact]
    public void Rows_outside_a_filter_keep_their_places_and_a_new_row_passes_it() =>
        Board.Edit("- Sand\n- Paint", "- Paint\n- Sand\n- Varnish").IsClean("""
            {"tasks":[{"id":3,"title":"Paint","done":false},{"id":2,"title":"Prime","done":true},{"id":1,"title":"Sand","done":false},{"title":"Varnish","done":false}]}
            """);

    [Fact]
    public void A_row_that_moves_to_another_filter_stays_the_same_row() =>
        Board.Edit("- Paint\n", "", "- Prime", "- Prime\n- Paint").IsClean(Page.Text(Board.Data).Replace("\"Paint\",\"done\":false", "\"Paint\",\"done\":true"));

    [Fact]
    public void A_row_that_moves_to_the_top_of_another_filter_moves_in_the_data() => Board.Edit("- Paint\n", "", "- Prime", "- Paint\n- Prime").IsClean("""
        {"tasks":[{"id":1,"title":"Sand","done":false},{"id":3,"title":"Paint","done":true},{"id":2,"title":"Prime","done":true}]}
        """);

    [Fact]
    public void Items_that_trade_lists_take_their_hidden_fields_along() =>
        Pantry.Sync("## Top\n\n- Jar two\n\n## Low\n\n- Jar one\n").IsClean("""
            {"shelves":[{"name":"Top","jars":[{"id":2,"label":"Jar two"}]},{"name":"Low","jars":[{"id":1,"label":"Jar one"}]}]}
            """);

    [Fact]
    public void An_item_may_leave_a_section_that_is_deleted() => Pantry.Sync("## Low\n\n- Jar two\n- Jar one\n")
        .IsClean("""{"shelves":[{"name":"Low","jars":[{"id":2,"label":"Jar two"},{"id":1,"label":"Jar one"}]}]}""");

    [Fact]
    public void Moving_an_item_that_was_deleted_meanwhile_is_a_clash()
    {
        var current = Page.Json(Page.Text(Pantry.Data).Replace("""{"id":1,"label":"Jar one"}""", ""));

        Pantry.Template.Sync(current, "## Top\n\n## Low\n\n- Jar two\n- Jar one\n", new SyncOptions { Base = Pantry.Data }).NeedsReview(current, "MDT303");
    }

    [Fact]
    public void Computed_text_in_a_computed_list_cannot_be_edited()
    {
        var page = new Page("{{ for x in xs | array.each @string.upcase }}- {{ x }}\n{{ end }}", """{"xs":["oak","elm"]}""");

        page.Edit("OAK", "YEW").NeedsReview(page.Data, "MDT207");
    }

    [Fact]
    public void Rows_beyond_a_limit_survive()
    {
        var page = new Page("{xs.slice(0, 2).map(x => `- ${x}`)}\n", """{"xs":["ash","elm","oak"]}""");

        page.Sync("- elm\n").IsClean("""{"xs":["elm","oak"]}""");
        page.Sync("- ash\n- elm\n- yew\n").IsClean("""{"xs":["ash","elm","yew","oak"]}""");
    }

    [Fact]
    public void A_reversed_loop_adds_at_the_other_end() =>
        new Page("{{ for x in xs reversed }}- {{ x }}\n{{ end }}", """{"xs":["old","mid"]}""").Sync("- new\n- mid\n- old\n").IsClean("""{"xs":["old","mid","new"]}""");

    [Fact]
    public void Numbers_that_the_template_counts_need_not_be_corrected() =>
        new Page("{xs.map((x, i) => `- Step ${i + 1}: ${x}`)}\n", """{"xs":["Mix","Rest","Bake"]}""").Edit("- Step 1: Mix\n", "").IsClean("""{"xs":["Rest","Bake"]}""");

    [Fact]
    public void A_list_of_computed_texts_is_read_only()
    {
        var page = new Page("# {t}\n\n{xs.map(x => x.trim().repeat(1)).toSorted().map(x => `- ${x}`)}\n", """{"t":"Trees","xs":["oak","elm"]}""");

        page.Edit("Trees", "Woods").IsClean("""{"t":"Woods","xs":["oak","elm"]}""");
        Assert.All(new[] { page.Edit("oak", "yew"), page.Edit("- oak\n", ""), page.Sync("# Trees\n\n- oak\n- elm\n") }, result =>
        {
            Assert.Equal(ResultStatus.Review, result.Status);
            Assert.Equal(Page.Text(page.Data), Page.Text(result.Data));
        });
    }

    [Fact]
    public void An_item_added_to_both_views_of_a_list_is_one_item() => Contents.Sync(Contents.Edited("- Leaves", "- Leaves\n- Bark") + "\n## Bark\n\nRough.\n")
        .IsClean(Page.Text(Contents.Data).Replace("]", """,{"title":"Bark","text":"Rough."}]"""));

    [Fact]
    public void An_item_removed_from_one_view_only_is_held() => Contents.Edit("- Roots\n", "").NeedsReview(Contents.Data, "MDT302");

    [Fact]
    public void An_item_removed_from_both_views_goes() =>
        Contents.Edit("- Roots\n", "", "## Roots\n\nDeep.\n\n", "").IsClean("""{"parts":[{"id":2,"title":"Leaves","text":"Green."}]}""");

    [Theory]
    [InlineData("{Object.entries(sizes).map(([key, v]) => `- ${key}: ${v.cm}`)}\n")]
    [InlineData("{{ for e in sizes }}- {{ e.key }}: {{ e.value.cm }}\n{{ end }}")]
    public void An_objects_keys_can_be_edited(string template)
    {
        var page = new Page(template, """{"sizes":{"small":{"cm":30,"sku":1},"large":{"cm":90,"sku":2}}}""");

        page.Edit("small", "petite").NeedsReview(page.Data, "MDT309");
        page.Sync(page.Edited("small", "petite"), new SyncOptions { SameItems = ["sizes.small"] })
            .IsClean("""{"sizes":{"petite":{"cm":30,"sku":1},"large":{"cm":90,"sku":2}}}""");
        page.Sync("- large: 95\n- small: 30\n- huge: 200\n").IsClean("""{"sizes":{"large":{"cm":95,"sku":2},"small":{"cm":30,"sku":1},"huge":{"cm":200}}}""");
        page.Sync("- large: 90\n").IsClean("""{"sizes":{"large":{"cm":90,"sku":2}}}""");
        page.Sync(page.Markdown + "- small: 10\n").NeedsReview(page.Data, "MDT314");
        page.Template.Extract(page.Markdown).IsClean("""{"sizes":{"small":{"cm":"30"},"large":{"cm":"90"}}}""");
        Assert.Equal(ResultStatus.Review, page.Template.Extract("- a: 1\n- a: 2\n").Status);
    }

    [Fact]
    public void The_data_may_be_a_list() => new Page("{data.map(x => `- ${x}`)}\n", """["a","b"]""").Sync("- b\n- c\n").IsClean("""["b","c"]""");

    [Fact]
    public void A_list_that_the_data_lacks_is_made_only_for_items()
    {
        var page = new Page("# {t}\n\n{xs.map(x => `- ${x}`)}\n", """{"t":"A"}""");

        page.Sync("# B\n").IsClean("""{"t":"B"}""");
        page.Sync("# A\n\n- one\n").IsClean("""{"t":"A","xs":["one"]}""");
    }

    private static string Loaves(params string[] rows) => $$"""{"loaves":[{{string.Join(',', rows)}}]}""";
}
