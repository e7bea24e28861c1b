using MdTemplates.Documents;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Objects;

/// <summary>Gives the labels of one object their keys, no two the same.</summary>
internal sealed class MemberKeys(Document page, Position owner, MarkdownSerializerOptions options, List<Diagnostic> diagnostics)
{
    private readonly Dictionary<string, int> taken = [];

    public Position Owner => owner;

    public bool Allows(string key) => owner.Type is not ClrType { IsClosed: true } type || type.Members.Contains(key) || key == type.Discriminator;

    /// <summary>The place of a member that has no label, if it is free and the type has it.</summary>
    public Position? Claim(string key) => Allows(key) && !owner.HasFreeKeys && taken.TryAdd(key, 1) ? owner.Member(key) : null;

    /// <summary>The place that a label names. Null, and reported, when the type has none.</summary>
    public Position? Claim(TokenRange label)
    {
        var (text, wanted) = (Token.TextOf(page.Slice(label)).Trim(), KeyOf(label));
        var key = wanted;
        while (!taken.TryAdd(key, 1))
        {
            key = $"{wanted}{++taken[wanted]}";
        }

        if (!Allows(key))
        {
            diagnostics.Add(ObjectMessages.NoSuchMember(key == wanted ? text : $"a second {text}", page.SpanOf(label)));
            return null;
        }

        var place = owner.Member(key);
        if (key != wanted)
        {
            diagnostics.Add(ObjectMessages.Repeated(text, place.Path, page.SpanOf(label)));
        }

        return place;
    }

    public string KeyOf(TokenRange label)
    {
        var text = Token.TextOf(page.Slice(label)).Trim();
        if (!label.IsEmpty && page[label.Start] == Token.CodeSpan && page.Node(label.Start) == label)
        {
            return Labels.KeyOfCode(text);
        }

        foreach (var (path, layout) in options.Layouts)
        {
            var key = path[(path.LastIndexOf('.') + 1)..];
            if (text.Equals(layout.Label?.Trim(), StringComparison.OrdinalIgnoreCase) && owner.LayoutPathOf(key) == path)
            {
                return key;
            }
        }

        var (members, folded) = (owner.Type?.Members ?? [], Labels.Folded(text));
        var normalized = options.NormalizeKeys && !owner.HasFreeKeys && Labels.CamelCase(text) is { Length: > 0 } camel ? camel : text;
        return members.Contains(normalized) ? normalized : members.FirstOrDefault(member => folded.Length > 0 && Labels.Folded(member) == folded) ?? normalized;
    }
}
