using System.Text;

namespace MdTemplates.Cli.Agents;

/// <summary>One text of a page, and what is to stand in its place.</summary>
internal sealed record Replacement(string Name, string Old, string New)
{
    /// <summary>All are sought in the page as it was read, so their order does not matter and none can match what another wrote.</summary>
    public static string Apply(string page, List<Replacement> all)
    {
        var (edited, end, last) = (new StringBuilder(), 0, "");
        foreach (var (each, start) in all.Select(each => (each, Start: each.PlaceIn(page))).OrderBy(found => found.Start))
        {
            if (start < end)
                throw AgentRefusal.BadReplacement($"{last} and {each.Name} overlap. Make one replacement of them.");

            edited.Append(page, end, start - end).Append(each.New);
            (end, last) = (start + each.Old.Length, each.Name);
        }

        return edited.Append(page, end, page.Length - end).ToString();
    }

    private int PlaceIn(string page)
    {
        int LineOf(int offset) => page.AsSpan(0, offset).Count('\n') + 1;

        var first = page.IndexOf(Old, StringComparison.Ordinal);
        if (first < 0)
            throw AgentRefusal.BadReplacement($"The old text of {Name} is not in the page as it was read. Copy it exactly, with its spaces and markup.");

        var second = page.IndexOf(Old, first + 1, StringComparison.Ordinal);
        return second < 0 ? first : throw AgentRefusal.BadReplacement(
            $"The old text of {Name} is in the page more than once, first in lines {LineOf(first)} and {LineOf(second)}. Add some of the text around it.");
    }
}
