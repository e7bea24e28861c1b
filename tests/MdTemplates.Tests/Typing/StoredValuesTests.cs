using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Typing;

public class StoredValuesTests
{
    private static readonly MarkdownTemplate One = MarkdownTemplate.Parse("V: {v}\n");
    private static readonly MarkdownTemplate Many = MarkdownTemplate.Parse("<List items={v} />\n");

    private interface INamed
    {
        string Name { get; }
    }

    [Fact]
    public void What_the_type_stores_otherwise_is_held_or_reported()
    {
        Says(One.Sync(new Dial(), "V: 500\n"), "MDT325", "100");
        Says(One.Extract<Dial>("V: 500\n"), "MDT325", "100");
        Says(One.Sync(new Box<float>(1), "V: 16777217\n"), "MDT325", "16777216");
        Says(One.Sync(new Box<decimal>(1), "V: 1e-40\n"), "MDT325", "stores");
        Says(Many.Sync(new Box<HashSet<string>>(["a"]), "- a\n- a\n"), "MDT325", "2 items");
        var entries = MarkdownTemplate.Parse("{Object.entries(v).map(([key, value]) => `- ${key}: ${value}`)}\n");
        Says(entries.Sync(new Box<Dictionary<int, string>>(new() { [1] = "a" }), "- 1: a\n- 01: b\n"), "MDT325", "stores");
    }

    [Fact]
    public void Another_spelling_or_a_sets_own_order_is_no_loss()
    {
        Assert.Empty(One.Sync(new Box<double>(1), "V: 1.10\n").Diagnostics);
        Assert.Empty(One.Sync(new Box<TimeSpan>(default), "V: 2:30:00\n").Diagnostics);
        Assert.Empty(Many.Sync(new Box<SortedSet<string>>(["b"]), "- b\n- a\n").Diagnostics);
    }

    [Fact]
    public void An_object_that_does_not_survive_json_is_told()
    {
        Says(Many.Sync(new Box<Stack<int>>(new([1, 2])), "- 2\n- 1\n"), "MDT326", "v[0]");
        Says(MarkdownTemplate.Parse("Pets\n").Sync(new Box<List<Animal>>([new Dog()]), "Pets\n"), "MDT324", "Dog");
        Assert.Contains("JsonDerivedType", Assert.Throws<ArgumentException>(() => MarkdownTemplate.Parse("Pets\n").Sync(new Box<INamed>(new Dog()), "Pets\n")).Message);
    }

    [Fact]
    public void A_member_left_null_needs_review_unless_accepted()
    {
        Says(MarkdownTemplate.Parse("# {name}\n").Extract<Row>("# North\n"), "MDT322", "code");
        var (rows, data) = (MarkdownTemplate.Parse("{v.map(row => `- ${row.name}`)}\n"), new Box<List<Row>>([new("North", "N")]));
        Says(rows.Sync(data, "- North\n- South\n"), "MDT322", "code");
        Assert.Equal(2, rows.Sync(data, "- North\n- South\n", new SyncOptions { Accept = ["v"] }).Data.V.Count);
    }

    [Fact]
    public void A_misfit_says_what_fits()
    {
        Says(One.Sync(new Box<TimeSpan>(default), "V: 2\n"), "MDT301", "a duration");
        Says(One.Sync(new Box<byte>(1), "V: 300\n"), "MDT301", "0 to 255");
        Says(One.Sync(new Box<DateOnly>(default), "V: Monday, 6 May 2031\n"), "MDT301", "Tuesday, 6 May 2031");
        Assert.Equal(new DateOnly(2031, 5, 6), One.Sync(new Box<DateOnly>(default), "V: Tuesday, 6 May 2031\n").Data.V);
    }

    [Fact]
    public void Data_that_is_not_json_is_refused()
    {
        Assert.Contains("NaN", Assert.Throws<ArgumentException>(() => One.Render(new Box<double>(double.NaN))).Message);
        Assert.Contains("key twice", Assert.Throws<ArgumentException>(() => One.Render(JsonNode.Parse("""{"v":1,"v":2}"""))).Message);
        Assert.Contains("JsonNode.Parse", Assert.Throws<ArgumentException>(() => One.Render("""{"v":1}""")).Message);
    }

    [Fact]
    public void A_shared_instance_is_not_changed_for_one_path()
    {
        var pet = new Animal();
        var pets = new Box<List<Animal>>([pet, pet]);
        var result = MarkdownTemplate.Parse("A: {v[0].name}\n").Sync(pets, "A: Rex\n");
        Assert.Contains("v[1]", Assert.Throws<InvalidOperationException>(() => result.ApplyTo(pets)).Message);
        Assert.Equal("Pet", pet.Name);
    }

    [Fact]
    public void A_refused_change_is_rolled_back()
    {
        var data = new { Pet = new Animal(), V = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["a"] = 1 } };
        var result = MarkdownTemplate.Parse("# {pet.name}\n\n{Object.entries(v).map(([key, value]) => `- ${key}: ${value}`)}\n").Sync(data, "# Rex\n\n- a: 1\n- A: 2\n");
        Assert.Throws<InvalidOperationException>(() => result.ApplyTo(data));
        Assert.Equal(("Pet", 1), (data.Pet.Name, Assert.Single(data.V).Value));
    }

    private static void Says<T>(ExtractResult<T> result, string code, string words) =>
        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == code && diagnostic.Message.Contains(words, StringComparison.Ordinal));

    private sealed record Box<T>(T V);

    private sealed record Row(string Name, string Code);

    private sealed class Dial
    {
        public int V { get; set => field = Math.Min(value, 100); }
    }

    private class Animal : INamed
    {
        public string Name { get; set; } = "Pet";
    }

    private sealed class Dog : Animal;
}
