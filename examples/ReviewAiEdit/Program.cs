// Reviews a model's rewrite of a product page, and takes only a part of it.
using System.Text.Json.Nodes;
using MdTemplates;

var template = MarkdownTemplate.Parse("""
    # {name}

    {pitch}

    **Price:** {price} EUR

    ## Care

    {care}

    """);

var product = JsonNode.Parse("""
    {
      "sku": "K-204",
      "name": "Kettle",
      "pitch": "A kettle that boils water.",
      "price": 39.90,
      "care": "Descale it every month with citric acid. Never put the base in water."
    }
    """)!;

// The reply is written out here so that the example needs no model. It also changes the price and skips a section.
const string Reply = """
    Sure! Here is the improved page:

    ```markdown
    # Quick-boil kettle

    Tea for two in under a minute.

    **Price:** 29.90 EUR

    ## Care

    [... unchanged ...]
    ```
    """;

var fromModel = new SyncOptions { EditedBy = EditedBy.Model };
var review = template.Sync(product, Reply, fromModel);
foreach (var change in review.Changes)
{
    Console.WriteLine($"{(change.IsHeld ? "held" : "safe")}  {change.Path}: {change.NewValue}");
    Console.WriteLine($"      confidence {change.Confidence}, because {change.Reason}");
}

// The model was asked for better wording, so only that is taken.
var accepted = template.Sync(product, Reply, fromModel with { Paths = ["name", "pitch"] });
Console.WriteLine($"\n{accepted.Data}");
Console.WriteLine($"\nAs a JSON Patch: {DataDiff.Between(product, accepted.Data).ToJsonPatch().ToJsonString()}");

var isRight = review.Changes.Where(change => change.IsHeld).Select(change => change.Path).SequenceEqual(["care"])
    && DataDiff.Between(product, accepted.Data).Changes.Select(change => change.Path).SequenceEqual(["name", "pitch"]);
return isRight ? 0 : 1;
