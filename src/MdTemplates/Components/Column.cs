using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>A field that a component shows for each item.</summary>
/// <param name="Name">What attributes call it, and its header unless it has a label.</param>
/// <param name="Steps">The way from the item to the field; none for the item itself.</param>
internal sealed record Column(string Name, IReadOnlyList<PathStep> Steps)
{
    private static readonly Regex Dot = new(@"(?<!\\)\.");

    public static Column Self { get; } = new(Variable.EntryValue, []);

    /// <summary>The page has this, the only column, as a bullet list and not as a table.</summary>
    public bool IsBullets { get; init; }

    public static Column OfKey(string key) => new(key, [new PathStep(key)]);

    /// <summary>Reads <c>owner.name</c>, in which <c>\.</c> is a dot inside a name. Null if it is no path.</summary>
    public static Column? Parse(string? path)
    {
        var names = Dot.Split(path ?? "").Select(name => name.Replace(@"\.", ".")).ToList();
        return names.Exists(name => name.Length == 0 || name.Any(char.IsControl))
            ? null
            : new Column(string.Join('.', names), names.ConvertAll(name => new PathStep(name)));
    }

    /// <summary>Equal for equal sets of columns, whatever their names hold.</summary>
    public static string KeyOf(IEnumerable<Column> columns) =>
        string.Concat(columns.Select(column => $"{column.Steps.Count}{(column.IsBullets ? '-' : ',')}{column.Name.Length}:{column.Name}"));

    public PathExpression In(Variable item) => new(item, Steps);
}
