// Documents a JSON Schema, takes a reader's correction back into a schema that has moved on, and regenerates the page.
using System.Text.Json.Nodes;
using MdTemplates;

var template = MarkdownTemplate.Load("builtin:json-schema");
var published = JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "repository", "schemas", "shipment.schema.json")))!;

// A reader corrects the page where they read it.
var corrected = template.Render(published).Replace("In kilograms.", "In grams.", StringComparison.Ordinal);

// Meanwhile the schema gains a property.
var current = published.DeepClone();
current["properties"]!["fragile"] = new JsonObject { ["type"] = "boolean", ["description"] = "Adds a label and padding." };

var result = template.Sync(current, corrected, new SyncOptions { Base = published, Strict = true });
foreach (var change in result.Changes)
{
    Console.WriteLine($"{change.Kind} {change.Path}");
}

var regenerated = template.Render(result.Data);
Console.WriteLine($"\n{regenerated}");

// The page has both changes, and the schema keeps its constraint.
var isRight = regenerated.Contains("In grams.", StringComparison.Ordinal) && regenerated.Contains("`fragile`", StringComparison.Ordinal)
    && result.Data["properties"]!["weight"]!["minimum"] is not null;
return isRight ? 0 : 1;
