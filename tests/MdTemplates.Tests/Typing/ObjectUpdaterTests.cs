using System.Text.Json.Serialization;

namespace MdTemplates.Tests.Typing;

public class ObjectUpdaterTests
{
    private static readonly MarkdownTemplate Template = MarkdownTemplate.Parse(
        "# {{ title }}\n\nCode: {{ code }}\n{{ for lane in lanes }}\n## {{ lane.name }}\n\n{{ for card in lane.cards ~}}\n- {{ card.text }}\n{{ end }}{{ end }}",
        new TemplateOptions { Syntax = TemplateSyntax.Scriban });

    private readonly Card paint = new() { Text = "Paint the north hall", Secret = 1 };
    private readonly Card wire = new() { Text = "Wire the stage lights", Secret = 2 };
    private readonly Card sweep = new() { Text = "Sweep the yard", Secret = 3 };
    private readonly Card plan = new() { Text = "Draw a plan", Secret = 4 };
    private readonly Board board;

    public ObjectUpdaterTests() => board = new Board { Title = "Works", Code = "W1", Lanes = { new Lane { Name = "Open", Cards = { paint, wire, sweep } }, new Lane { Name = "Done", Cards = { plan } } } };

    [Fact]
    public void Kept_edited_and_moved_items_stay_the_same_instances()
    {
        var cards = board.Lanes[0].Cards;
        Sync("## Open\n\n- Sweep the yard\n- Paint the north hall blue\n- Wire the stage lights\n- Order chairs\n\n## Done\n\n- Draw a plan\n").ApplyTo(board);

        Assert.Same(cards, board.Lanes[0].Cards);
        Assert.Equal([sweep, paint, wire], cards[..3]);
        Assert.Equal(("Paint the north hall blue", "Order chairs"), (paint.Text, cards[3].Text));
    }

    [Fact]
    public void An_item_keeps_its_instance_in_another_list_even_a_new_one()
    {
        Sync("## Open\n\n- Paint the north hall\n\n## Done\n\n- Draw a plan\n- Sweep the yard\n\n## Blocked\n\n- Wire the stage lights\n").ApplyTo(board);

        Assert.Equal([[paint], [plan, sweep], [wire]], board.Lanes.ConvertAll(lane => lane.Cards));
    }

    [Fact]
    public void Data_keeps_lists_without_setters_and_says_what_it_lacks()
    {
        var result = Template.Sync(board, Template.Render(board));

        Assert.Equal(3, result.Data.Lanes[0].Cards.Count);
        Assert.Contains("Card.Secret", Assert.Single(result.Diagnostics).Message);
    }

    [Fact]
    public void An_init_only_member_is_refused_before_anything_changes()
    {
        var result = Template.Sync(board, Template.Render(board).Replace("Works", "Repairs").Replace("W1", "W2"));

        Assert.Contains("code cannot be set", Assert.Throws<InvalidOperationException>(() => result.ApplyTo(board)).Message);
        Assert.Equal("Works", board.Title);
    }

    [Fact]
    public void A_list_that_changed_since_the_sync_is_refused()
    {
        var result = Template.Sync(board, Template.Render(board).Replace("north hall", "north hall blue"));
        board.Lanes[0].Cards.Reverse();

        Assert.Throws<InvalidOperationException>(() => result.ApplyTo(board));
        Assert.Equal("Sweep the yard", sweep.Text);
    }

    [Fact]
    public void Applying_twice_is_applying_once_and_leaves_other_members_alone()
    {
        var result = Template.Sync(board, Template.Render(board) + "- Order chairs\n");
        board.Title = "Repairs";
        result.ApplyTo(board);
        result.ApplyTo(board);

        Assert.Equal(("Repairs", 2), (board.Title, board.Lanes[1].Cards.Count));
    }

    [Fact]
    public void Arrays_and_dictionaries_keep_their_items()
    {
        var template = MarkdownTemplate.Parse("## Row\n\n{row.map(card => `- ${card.text}`)}\n\n## Named\n\n{Object.entries(named).map(([key, card]) => `- ${key}: ${card.text}`)}\n");
        var tray = new Tray { Row = [paint], Named = { ["first"] = wire } };
        template.Sync(tray, "## Row\n\n- Order chairs\n- Paint the north hall\n\n## Named\n\n- next: Wire the stage lights\n").ApplyTo(tray);

        Assert.Same(paint, tray.Row[1]);
        Assert.Same(wire, tray.Named["next"]);
    }

    private SyncResult<Board> Sync(string lanes) => Template.Sync(board, $"# Works\n\nCode: W1\n\n{lanes}", new SyncOptions { Strict = true });

    private sealed class Board
    {
        public string Title { get; set; }

        public string Code { get; init; }

        public List<Lane> Lanes { get; } = [];
    }

    private sealed class Lane
    {
        public string Name { get; set; }

        public List<Card> Cards { get; } = [];
    }

    private sealed class Tray
    {
        public Card[] Row { get; set; }

        public Dictionary<string, Card> Named { get; } = [];
    }

    private sealed class Card
    {
        public string Text { get; set; }

        [JsonIgnore]
        public int Secret { get; set; }
    }
}
