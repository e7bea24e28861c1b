using System.Text.Json.Nodes;
using CsCheck;
using MdTemplates.Tests.Rendering;

namespace MdTemplates.Tests.Properties;

/// <summary>The laws on generated templates and data. Set MDT_TEST_ROUNDS to run them for longer.</summary>
public class LawTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("MDT_TEST_ROUNDS"), out var rounds) ? rounds : 150;

    [Fact]
    public void Respelling_is_no_edit() => ForAll(seed: 1, (template, data, random) =>
    {
        // The last slot is edited, so that the page is matched rather than found equal to the one rendered.
        var word = Draw(Gen.OneOf<string>(Laws.ShownWords(template, data).ToArray()), random);
        Laws.AnEditChangesOnlyItself(template, word == "Yew" ? data : Samples.With(data, word, Draw(PageGenerator.Prose, random)), "Yew", Respeller.Respell);
    });

    [Fact]
    public void An_edit_changes_only_itself() => ForAll(seed: 2, (template, data, random) =>
    {
        var words = Draw(Gen.Shuffle(Laws.ShownWords(template, data).ToArray()), random);
        Laws.AnEditChangesOnlyItself(template, words.Length > 1 ? Samples.With(data, words[1], Draw(PageGenerator.Hostile, random)) : data, words[0]);
    });

    [Fact]
    public void A_value_never_breaks_out_of_its_slot() => ForAll(seed: 4, (template, data, random) =>
        Laws.StructureStands(template, data, Draw(Gen.OneOf<string>(Laws.ShownWords(template, data).ToArray()), random), Draw(PageGenerator.Hostile, random)));

    private static T Draw<T>(Gen<T> generator, PCG random) => generator.Generate(random, null, out _);

    private static void ForAll(ulong seed, Action<MarkdownTemplate, JsonNode, PCG> law)
    {
        var random = new PCG(stream: 1, seed);
        Assert.All(Enumerable.Range(0, Rounds), _ => law(new Page(Draw(PageGenerator.Templates, random)).Template, Draw(PageGenerator.Data, random), random));
    }
}
