using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Storage;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Files.Formats;

/// <summary>The comments above the keys of a data file, read into and written from the members that <see cref="Asides"/> names.</summary>
internal sealed class Comments
{
    private readonly string text;
    private readonly string name;
    private readonly DataText parsed;
    private readonly Lazy<Dictionary<string, (PathStep[] Path, CommentBlock Block)>> places;
    private readonly Lazy<HashSet<string>> ownNames;

    public Comments(string text, string name, DataText parsed)
    {
        (this.text, this.name, this.parsed) = (text, name, parsed);
        places = new(() => parsed.CommentPlaces().Select(place => (Name: JsonSteps.Spell(place.Path), place)).DistinctBy(each => each.Name).ToDictionary());
        ownNames = new(() => [.. Reserved(parsed.Data).Select(member => member.Name)]);
    }

    /// <summary>A copy of the data with the comments, which come last in their objects so that no member's index changes.</summary>
    public JsonNode Annotated()
    {
        var data = parsed.Data!.DeepClone();
        foreach (var (path, block) in places.Value.Values)
        {
            var key = path[^1].Name!;
            if (block.In(text) is { Length: > 0 } comment && IsAside(Asides.CommentOf(key))
                && JsonSteps.Find(data, path[..^1]) is JsonObject owner && owner.ContainsKey(key))
            {
                owner[Asides.CommentOf(key)] = comment;
            }
        }

        return data;
    }

    /// <summary>A reserved name that the file itself has as a key is data.</summary>
    public bool IsAside(string? member) => member is not null && Asides.IsName(member) && !ownNames.Value.Contains(member);

    /// <summary>The value, or a copy of it, without aside members.</summary>
    public JsonNode? Plain(JsonNode? value)
    {
        if (!Reserved(value).Any(member => IsAside(member.Name)))
        {
            return value;
        }

        var copy = value!.DeepClone();
        Reserved(copy).Where(member => IsAside(member.Name)).ToList().ForEach(member => member.Owner.Remove(member.Name));
        return copy;
    }

    /// <summary>The comments that the data has a member for, but for those left over from a key that was removed or renamed.</summary>
    public List<Comment> ToWrite(JsonNode data)
    {
        var all = In(data);
        var known = all.TrueForAll(comment => comment.HasKey) ? [] : places.Value.Values.Select(place => (place.Path[^1], place.Block.In(text))).ToHashSet();
        return all.FindAll(comment => comment.HasKey || !known.Contains((comment.Path[^1], comment.Text)));
    }

    /// <summary>The text with these comments.</summary>
    /// <exception cref="FileException">One has no place, or a character that no comment may have.</exception>
    public string With(IEnumerable<Comment> wanted)
    {
        var lineEnd = TextFile.LineEndOf(text);
        TextEdit Edit(Comment comment) => Unfit(comment.Text, HasPlace(comment.Path)) is { } reason
            ? throw CommentMessages.NotSaved(name, JsonSteps.Spell(comment.Path), reason)
            : places.Value[JsonSteps.Spell(comment.Path)].Block.Saying(comment.Lines, text, lineEnd);

        return TextEdit.Apply(text, wanted.Where(comment => !Has(comment)).Select(Edit).OrderBy(edit => edit.Start));
    }

    public bool Has(Comment comment) =>
        (places.Value.TryGetValue(JsonSteps.Spell(comment.Path), out var place) ? place.Block.In(text) : "") is var said
        && (said == comment.Text || said == comment.Lines);

    /// <summary>Why the comment cannot stand above the key at the path; null if it can.</summary>
    public Evidence? Veto(PathStep[] path, JsonNode? comment) => comment?.ToString() is { Length: > 0 } said ? Unfit(said, HasPlace(path)) : null;

    /// <summary>The same for the comments inside a value that is put at the path.</summary>
    public Evidence? VetoInside(PathStep[] path, JsonNode? value) => In(value)
        .Where(comment => comment.Text.Length > 0)
        .Select(comment => Unfit(comment.Text, comment.HasKey && HasPlacesIn(path.Length == 0 ? path : path[..^1])))
        .FirstOrDefault(reason => reason is not null);

    private static Evidence? Unfit(string comment, bool hasPlace) => !hasPlace ? CommentMessages.NoPlace
        : comment.ReplaceLineEndings("").Any(each => each is not '\t' && (char.IsControl(each) || each >= '\uFFFE')) ? CommentMessages.ControlCharacter
        : null;

    private static List<(PathStep[] Path, JsonObject Owner, string Name)> Reserved(JsonNode? root)
    {
        List<(PathStep[], JsonObject, string)> found = [];
        List<PathStep> path = [];
        Walk(root);
        return found;

        void Walk(JsonNode? node)
        {
            foreach (var (step, child) in JsonSteps.Children(node))
            {
                if (step.Name is { } member && Asides.IsName(member))
                {
                    found.Add(([.. path], (JsonObject)node!, member));
                }

                if (child is JsonObject or JsonArray)
                {
                    path.Add(step);
                    Walk(child);
                    path.RemoveAt(path.Count - 1);
                }
            }
        }
    }

    private List<Comment> In(JsonNode? data) =>
    [
        .. from member in Reserved(data)
           let key = Asides.KeyOfComment(member.Name)
           where key is not null && IsAside(member.Name)
           select new Comment([.. member.Path, new PathStep(key)], member.Owner[member.Name]?.ToString() ?? "", member.Owner.ContainsKey(key)),
    ];

    private bool HasPlace(PathStep[] path) => places.Value.ContainsKey(JsonSteps.Spell(path));

    // What is added is written as its neighbours are. Where there are none, the read-back decides.
    private bool HasPlacesIn(PathStep[] owner)
    {
        var within = owner.Length > 0 && !JsonSteps.Children(JsonSteps.Find(parsed.Data, owner)).Any() ? owner[..^1] : owner;
        return places.Value.Values.Any(place => place.Path.Length > within.Length && place.Path.Take(within.Length).SequenceEqual(within));
    }
}
