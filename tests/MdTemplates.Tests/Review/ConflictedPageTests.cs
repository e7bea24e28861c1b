namespace MdTemplates.Tests.Review;

public sealed class ConflictedPageTests
{
    private const string Template = """
        ---
        title: {title}
        ---

        # {name}

        Owner: {owner}

        {body}

        ## Boats

        | Boat | Seats |
        |---|---|
        {boats.map(b => `| ${b.name} | ${b.seats} |`).join('\n')}

        {tags.map(t => `- ${t}`).join('\n')}

        """;

    private const string Rest = """
        "title":"Times","name":"Ferry","owner":"North","boats":[{"name":"Tern","seats":4},{"name":"Skua","seats":9}],"tags":["fast","safe"]
        """;

    public static MatrixTheoryData<string, EditedBy> Pages => new(
        [
            @"It sails [daily][t].\n\n<div>\nBook ahead\n</div>\n\n> Bring a coat\n\n[t]: https://example.com/t",
            @"A conflict starts with `<<<<<<<`.\n\nAsk the purser.",
            @"Look for:\n\n<<<<<<< mine\n\nAsk the purser.",
        ],
        [EditedBy.Auto, EditedBy.Hand, EditedBy.Editor, EditedBy.Model]);

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_conflict_on_any_line_is_named_and_never_stored(string body, EditedBy editor)
    {
        var page = new Page(Template, $$"""{"body":"{{body}}",{{Rest}}}""");
        var lines = page.Markdown.Split('\n');
        List<string> missed = [];
        for (var at = 0; at < lines.Length; at++)
        {
            var line = lines[at];
            string[] conflicts = [$"<<<<<<< ours\n{line}\n=======\n{line} x\n>>>>>>> theirs", $"<<<<<<< ours\n{line}", $"{line}\n>>>>>>> theirs"];
            foreach (var conflict in conflicts)
            {
                var result = page.Sync(string.Join('\n', [.. lines[..at], conflict, .. lines[(at + 1)..]]), new SyncOptions { EditedBy = editor });
                var isStored = Page.Text(result.Data) is var data && (data.Contains("< ours") || data.Contains("> theirs"));
                if (result.Status == ResultStatus.Clean || isStored || !result.Diagnostics.Any(each => each.Code == "MDT304"))
                    missed.Add($"{at} {conflict.Replace('\n', '~')}: {result.Status}, stored: {isStored}");
            }
        }

        Assert.True(missed.Count == 0, string.Join('\n', missed));
    }

    [Fact]
    public void Markers_that_a_value_held_are_text() =>
        new Page("{body}\n", """{"body":"Look for:\n\n<<<<<<< a\nx\n=======\ny\n>>>>>>> b"}""")
            .Edit("Look", "Search").IsClean("""{"body":"Search for:\n\n<<<<<<< a\nx\n=======\ny\n>>>>>>> b"}""");
}
