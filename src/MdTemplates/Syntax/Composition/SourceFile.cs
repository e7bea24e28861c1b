namespace MdTemplates.Syntax.Composition;

/// <summary>One use of a file of a template.</summary>
/// <param name="Path">From the template's folder; null for the template itself.</param>
/// <param name="Text">With LF line ends and no byte-order mark.</param>
/// <param name="User">The file that names this one.</param>
internal sealed record SourceFile(string? Path, string Text, SourceFile? User = null)
{
    /// <summary>Tells this use from all others: the offset of each use on the way to it.</summary>
    public string Use { get; init; } = "";

    /// <summary>How many of the uses on the way to it are deeper than the data goes.</summary>
    public int SpareLevels { get; init; }

    /// <summary>The fault to report for the first repeat on the way to it, should the uses never end.</summary>
    public Diagnostic? Cycle { get; init; }

    /// <summary>It is used by itself, perhaps by way of other files.</summary>
    public bool IsRecursive => User?.Chain.Contains(Path) == true;

    /// <summary>The paths of the partials that lead here, outermost first.</summary>
    public IEnumerable<string> Chain => Path is null ? [] : (User?.Chain ?? []).Append(Path);

    /// <summary>The path, from the template's folder, of a file that this one names; null if it is not inside that folder.</summary>
    public string? Resolve(string written)
    {
        if (written is [] or ['/' or '\\', ..] || written.Any(c => c == ':' || char.IsControl(c)))
        {
            return null;
        }

        List<string> parts = [.. (Path ?? "").Split('/').SkipLast(1)];
        foreach (var part in written.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
            {
                parts.Add(part);
            }
            else if (parts.Count > 0)
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                return null;
            }
        }

        return parts.Count == 0 ? null : string.Join('/', parts);
    }
}
