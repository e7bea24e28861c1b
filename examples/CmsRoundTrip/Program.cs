// A row becomes a page, someone edits the page, and the edits go back into the tracked entity.
using CmsRoundTrip;
using MdTemplates;
using Microsoft.Data.Sqlite;

var template = MarkdownTemplate.Parse("""
    # {name}

    Price: {price}

    Ships: {ships}

    | Part | Count |
    |---|---|
    {parts.map(part => `| ${part.name} | ${part.count} |`)}
    """);

using var connection = new SqliteConnection("Data Source=:memory:");
connection.Open();

string page;
using (var catalog = new Catalog(connection))
{
    catalog.Database.EnsureCreated();
    var tent = new Product { Name = "Ridge tent", Price = 950, Cost = 410, Ships = new DateOnly(2031, 4, 1) };
    tent.Parts.Add(new Part { Name = "Flysheet", Count = 1, Shelf = "A1" });
    tent.Parts.Add(new Part { Name = "Mallet", Count = 1, Shelf = "B4" });
    tent.Parts.Add(new Part { Name = "Steel peg", Count = 12, Shelf = "C2" });
    catalog.Add(tent);
    catalog.SaveChanges();
    page = template.Render(catalog.LoadProduct());
}

var edited = page
    .Replace("950", "1,200")
    .Replace("2031-04-01", "6 May 2031")
    .Replace("| Mallet | 1 |\n", "")
    .Replace("| Steel peg | 12 |", "| Steel peg | 16 |\n| Guy line | 4 |");
Console.WriteLine(edited);

using (var catalog = new Catalog(connection))
{
    var product = catalog.LoadProduct();

    // The page comes from the CMS's rich-text editor, which may respell what nobody touched.
    var result = template.Sync(product, edited, new SyncOptions { EditedBy = EditedBy.Editor });
    if (result.Status != ResultStatus.Clean)
    {
        Console.Error.WriteLine(string.Join('\n', result.Diagnostics));
        return 1;
    }

    // Unlike result.Data, the tracked entity has the cost and the shelves.
    result.ApplyTo(product);
    Console.WriteLine($"{result.Changes.Count} changes, {catalog.SaveChanges()} rows written");
}

using (var catalog = new Catalog(connection))
{
    var saved = catalog.LoadProduct();
    var parts = saved.Parts.Select(part => (part.Id, part.Name, part.Count, part.Shelf));
    var isRight = (saved.Price, saved.Cost, saved.Ships) == (1200, 410, new DateOnly(2031, 5, 6))
        && parts.SequenceEqual([(1, "Flysheet", 1, "A1"), (3, "Steel peg", 16, "C2"), (4, "Guy line", 4, null)]);
    Console.WriteLine(isRight ? "The database has the edits and kept the rest." : $"The database is wrong: {string.Join(", ", parts)}\n{template.Render(saved)}");
    return isRight ? 0 : 1;
}
