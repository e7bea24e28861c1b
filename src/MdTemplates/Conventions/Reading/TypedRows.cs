using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Conventions.Objects;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Reading;

/// <summary>Reads one table's rows as instances of a type, and reports all that the type does not take.</summary>
internal sealed class TypedRows(ClrType type, ValueReader values)
{
    private readonly List<FieldReading> fields = [];
    private readonly List<Diagnostic> diagnostics = [];
    private readonly Dictionary<string, List<JsonNode?>> numbersByMember = [];

    public ExtractResult<IReadOnlyList<T>> Read<T>(MarkdownBlock table)
    {
        var members = Members(table);
        List<string> missing = [.. type.Members.Except(members.OfType<string>()).Where(NeedsColumn)];
        diagnostics.AddRange(missing.Select(member => ReaderMessages.NoColumn(member, table.Children[0].Span)));

        var cells = table.Children.Skip(1).Take(NumberReading.MostSiblings).SelectMany(row => TableRows.Texts(table, row, values).Zip(members));
        foreach (var column in cells.Where(cell => cell.Second is not null).GroupBy(cell => cell.Second!, cell => cell.First))
        {
            numbersByMember[column.Key] = NumberReading.Certain(column, values.Culture);
        }

        List<T> rows = [];
        foreach (var row in table.Children.Skip(1))
        {
            if (row.IsShort)
            {
                diagnostics.Add(ReaderMessages.ShortRow(row.Span));
            }

            var known = fields.Count;
            var data = Row(table, row, members, rows.Count);
            if (type.Refusal(data) is { } cause)
            {
                fields.RemoveRange(known, fields.Count - known);
                diagnostics.Add(ReaderMessages.RowRefused(typeof(T), cause, row.Span));
            }
            else
            {
                rows.Add((T)type.Read(data)!);
            }
        }

        return new(rows, new Findings(fields, missing, [], [.. diagnostics.OrderBy(diagnostic => diagnostic.Span.Start)]));
    }

    private static Conversion Misfit(string text, string expected) => new(text, Evidence.WrongType(Quote.Of(text.AsSpan()), expected));

    private bool NeedsColumn(string member) => type.Required.Contains(member)
        || (type[new PathStep(member)] is { IsNullable: false, IsReadOnly: false } && type.Property(member)?.AssociatedParameter is not { HasDefaultValue: true });

    /// <summary>The member that each column fills, or null.</summary>
    private List<string?> Members(MarkdownBlock table)
    {
        var labels = TableRows.Labels(table, values);
        var keys = KeyNames.Unique(labels.ConvertAll(values.Key));
        List<string?> members = [];
        for (var column = 0; column < keys.Count; column++)
        {
            var (label, key) = (labels[column], keys[column]);
            List<string> free = [.. type.Members.Except(members.OfType<string>()).Where(member => type[new PathStep(member)] is { IsReadOnly: false })];
            var member = free.Find(name => name == label) ?? free.Find(name => Labels.Folded(name) == Labels.Folded(key)) ?? (type.IsClosed || type.Members.Contains(key) ? null : key);
            members.Add(member);
            if (member is null)
            {
                diagnostics.Add(ReaderMessages.NoMember(label, type.Info.Type, table.Children.First(row => row.Children.Count > column).Children[column].Span));
            }
        }

        return members;
    }

    private JsonObject Row(MarkdownBlock table, MarkdownBlock row, List<string?> members, int index)
    {
        JsonObject data = [];
        foreach (var (text, cell, member) in TableRows.Texts(table, row, values).Zip(row.Children, members))
        {
            if (member is null)
            {
                continue;
            }

            var step = new PathStep(member);
            var numbers = new NumberContext(values.Culture, Siblings: numbersByMember.GetValueOrDefault(member));
            var (path, conversion) = (step.AppendTo($"[{index}]"), Convert(text, type[step], numbers));
            var reason = conversion.Evidence.Holds ? conversion.Evidence.Reason : "the cell fits its member";
            fields.Add(new FieldReading(path, cell.Span, conversion.Evidence.Confidence, reason));
            if (conversion.Evidence.Holds)
            {
                diagnostics.Add(ReaderMessages.Misfit(path, conversion.Evidence.Reason, cell.Span));
            }
            else
            {
                data[member] = conversion.Value;
            }
        }

        return data;
    }

    private Conversion Convert(string text, ClrType? member, NumberContext numbers)
    {
        if (member is null || member.Info.Type == typeof(object))
        {
            return new Conversion(values.Infer(text), Evidence.Exact);
        }

        if (member.Kind == DataKind.List && text.Length > 0)
        {
            var parts = values.IsNull(text) ? [] : text.Split(',', StringSplitOptions.TrimEntries);
            List<Conversion> items = [.. parts.Select(item => Convert(item, member[new PathStep(0)], numbers))];
            return items.FirstOrDefault(item => item.Evidence.Holds, new Conversion(new JsonArray([.. items.Select(item => item.Value)]), Evidence.Exact));
        }

        var conversion = Conversion.Of(text, member, numbers: numbers);
        if (conversion.Evidence.IsMisfit)
        {
            return member.IsNullable && values.IsNull(text) ? new Conversion(null, Evidence.Converted) : conversion;
        }

        // A double or a decimal takes a long number without complaint, and rounds it.
        var isRounded = member.Kind == DataKind.Number && !JsonNode.DeepEquals(member.Write(member.Read(conversion.Value)), conversion.Value);
        return isRounded ? Misfit(text, "a number that the member's type holds exactly") : conversion;
    }
}
