using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Patch;

namespace MdTemplates.Tests.Merging.Diffing;

public class DataDiffTests
{
    private const string Crew = """{"boat":"Tern","crew":[{"id":1,"job":"helm","pay":9},{"id":2,"job":"cook","pay":7}],"flag":"red"}""";

    [Fact]
    public void Changes_have_paths_with_old_and_new_values()
    {
        var diff = Diff(Crew, """{"crew":[{"id":2,"job":"chef","pay":7},{"id":3},{"id":1,"job":"helm","pay":9}],"boat":"Tern","port":{"name":"Voe"}}""");

        Assert.Equal(
            ["Added crew[1] null {\"id\":3}", "Added port null {\"name\":\"Voe\"}", "Modified crew[1].job \"cook\" \"chef\"", "Moved crew[1] 1 0", "Removed flag \"red\" null"],
            diff.Changes.Select(change => $"{change.Kind} {change.Path} {Page.Text(change.OldValue)} {Page.Text(change.NewValue)}").Order());
    }

    [Theory]
    [InlineData("""{"a":null}""", "{}", ChangeKind.Removed)]
    [InlineData("{}", """{"a":null}""", ChangeKind.Added)]
    [InlineData("""{"a":"1"}""", """{"a":1}""", ChangeKind.Modified)]
    [InlineData("""{"a":1e30}""", """{"a":[1e30]}""", ChangeKind.Modified)]
    [InlineData("3", "null", ChangeKind.Modified)]
    public void Absent_null_and_types_are_distinct(string original, string changed, ChangeKind kind) => Assert.Equal(kind, Diff(original, changed).Changes.Single().Kind);

    [Theory]
    [InlineData("crew[1].pay", """{"boat":"Tern","crew":[{"id":1,"job":"helm","pay":9},{"id":2,"job":"cook","pay":8}],"flag":"red"}""")]
    [InlineData("crew", """{"boat":"Tern","crew":[{"id":2,"job":"chef","pay":8}],"flag":"red"}""")]
    [InlineData("port.name", """{"boat":"Tern","crew":[{"id":1,"job":"helm","pay":9},{"id":2,"job":"cook","pay":7}],"flag":"red","port":{"name":"Voe"}}""")]
    public void A_path_selects_a_value_or_a_subtree(string path, string expected) => Assert.Equal(
        expected,
        Page.Text(Diff(Crew, """{"boat":"Gull","crew":[{"id":2,"job":"chef","pay":8}],"port":{"name":"Voe","depth":4}}""").Apply(new ApplyOptions { Paths = [path] })));

    [Theory]
    [InlineData(ArrayStrategy.Replace, """["b","c"]""")]
    [InlineData(ArrayStrategy.Append, """["a","b","b","c"]""")]
    [InlineData(ArrayStrategy.Prepend, """["b","c","a","b"]""")]
    [InlineData(ArrayStrategy.MergeByIdentity, """["a","b","c"]""")]
    public void Lists_combine_by_strategy(ArrayStrategy strategy, string expected) =>
        Assert.Equal(expected, Page.Text(Diff("""["a","b"]""", """["b","c"]""").Apply(new ApplyOptions { Arrays = strategy })));

    [Fact]
    public void Merging_by_identity_updates_items_and_keeps_what_they_lack() => Assert.Equal(
        """{"boat":"Tern","crew":[{"id":1,"job":"helm","pay":9},{"id":2,"job":"chef","pay":7},{"id":3,"job":"helm"}],"flag":"red"}""",
        Page.Text(Diff(Crew, """{"crew":[{"id":3,"job":"helm"},{"id":2,"job":"chef"}]}""").Apply(new ApplyOptions { Arrays = ArrayStrategy.MergeByIdentity, KeepMissing = true })));

    [Fact]
    public void Partial_data_keeps_the_members_that_it_lacks() => Assert.Equal(
        """{"boat":"Gull","crew":[{"id":2,"job":"cook","pay":7}],"flag":"red"}""",
        Page.Text(Diff(Crew, """{"boat":"Gull","crew":[{"job":"cook"}]}""").Apply(new ApplyOptions { KeepMissing = true })));

    [Fact]
    public void Entities_are_added_removed_updated_and_moved()
    {
        var changes = DataDiff.OfEntities(
            Page.Json("""[{"$id":"a","n":1},{"$id":"b","n":2},{"$id":"c","n":3},{"$id":"d","n":4}]""").AsArray(),
            Page.Json("""[{"$id":"d","n":4},{"$id":"a","n":5},{"$id":"e","n":2},{"$id":"c","n":3}]""").AsArray());

        Assert.Equal(
            [(ChangeKind.Removed, "b", 1, null), (ChangeKind.Moved, "d", 3, 0), (ChangeKind.Modified, "a", 0, 1), (ChangeKind.Added, "e", null, 2)],
            changes.Select(change => (change.Kind, change.Id, change.OldIndex, change.NewIndex)));
    }

    [Theory]
    [InlineData("\"pay\":7", "\"pay\":8", "\"pay\":7", "\"pay\":6", false)]
    [InlineData("\"pay\":7", "\"pay\":8", "\"id\":2", "\"id\":5", false)]
    [InlineData("\"red\"", "\"red\",\"port\":1", "\"red\"", "\"red\",\"port\":2", false)]
    [InlineData("\"pay\":7", "\"pay\":8", "Tern", "Gull", true)]
    public void A_patch_refuses_data_that_is_stale_where_it_matters(string text, string edit, string otherText, string otherEdit, bool applies) =>
        Assert.Equal(applies, Patch(Diff(Crew, Crew.Replace(text, edit))).Apply(Page.Json(Crew.Replace(otherText, otherEdit))).IsSuccess);

    [Fact]
    public void Applying_a_diff_or_its_patch_gives_the_changed_tree()
    {
        var random = new Random(3);
        for (var round = 0; round < 1500; round++)
        {
            var original = new JsonObject { ["root"] = Tree(random, depth: 3) };
            var changed = new JsonObject { ["root"] = Changed(original["root"], random) };

            var diff = DataDiff.Between(original, changed);

            Assert.Equal(JsonNode.DeepEquals(original, changed), diff.Changes.Count == 0);
            Assert.True(JsonNode.DeepEquals(changed, diff.Apply()), $"{Page.Text(original)}\n{Page.Text(changed)}\n{Page.Text(diff.Apply())}");
            Assert.True(Patch(diff).Apply(original) is { IsSuccess: true } patched && JsonNode.DeepEquals(changed, patched.Result), $"{Page.Text(original)}\n{Page.Text(diff.ToJsonPatch())}");
        }
    }

    private static DataDiff Diff(string original, string changed) => DataDiff.Between(Page.Json(original), Page.Json(changed));

    private static JsonPatch Patch(DataDiff diff) => diff.ToJsonPatch().Deserialize<JsonPatch>();

    private static JsonNode Tree(Random random, int depth) => random.Next(depth == 0 ? 3 : 7) switch
    {
        0 => random.Next(3),
        1 => $"{random.Next(3)}",
        2 => null,
        3 or 4 => new JsonArray([.. Enumerable.Range(0, random.Next(6)).Select(_ => Tree(random, depth - 1))]),
        _ => new JsonObject(new[] { "id", "a/b", "~", "c" }.Where(_ => random.Next(3) > 0).Select(key => KeyValuePair.Create(key, Tree(random, depth - 1)))),
    };

    private static JsonNode Changed(JsonNode tree, Random random) => (random.Next(8) == 0 ? null : tree) switch
    {
        JsonArray items => new JsonArray([.. items.Select(item => Changed(item, random)).Append(Tree(random, 1)).Where(_ => random.Next(4) > 0).OrderBy(_ => random.Next(2))]),
        JsonObject members => new JsonObject(members.Select(m => KeyValuePair.Create(m.Key, Changed(m.Value, random))).Append(new("new", Tree(random, 1))).Where(_ => random.Next(4) > 0)),
        null => Tree(random, 1),
        _ => tree.DeepClone(),
    };
}
