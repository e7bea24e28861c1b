using MdTemplates.Documents;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Objects;

/// <summary>Infers the template of a page: the page itself, with a slot in the place of each value. What has no key stays fixed text, and is reported.</summary>
internal sealed class PageReader(Document page, MarkdownSerializerOptions options)
{
    // The keys of a table and a list that stand under the title with no label, as @mdxld/markdown writes them.
    private const string TableKey = "properties";
    private const string ListKey = "items";

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The paths of the lists that are tables.</summary>
    public HashSet<string> Tables { get; } = [];

    /// <summary>The paths of the values that front matter has in quotes, which makes them texts.</summary>
    public HashSet<string> Quoted { get; } = [];

    public string Template(DataType? type)
    {
        var root = Position.Wrapped(type);
        var blocks = page.Blocks(page.All);
        if (blocks.Count == 0 && root.Kind is DataKind.Any or DataKind.Object)
        {
            return "";
        }

        if (root.Kind is not (DataKind.Any or DataKind.Object) || !(IsTitled(blocks) || page[blocks[0]] == Token.FrontMatter))
        {
            return Value(blocks, root) + "\n";
        }

        var keys = KeysOf(root);
        List<string> head = [];
        if (page[blocks[0]] == Token.FrontMatter)
        {
            head.Add(FrontMatter(blocks[0], keys));
            blocks = blocks[1..];
        }

        var heading = blocks.FindIndex(block => page[block] == Token.Heading1);
        if (IsTitled(blocks) && Title(blocks[heading], keys) is { } title)
        {
            head.AddRange([Uncovered(blocks[..heading]), title]);
            return Mdx.Blocks([.. head, Members(blocks[(heading + 1)..], keys, isUnderTitle: true)]) + "\n";
        }

        return Mdx.Blocks([.. head, Members(blocks, keys)]) + "\n";
    }

    // Several first-level headings are keys.
    private bool IsTitled(List<int> blocks) =>
        blocks.Count(block => page[block] == Token.Heading1) == 1 && page[blocks.Find(block => Token.IsHeading(page[block]) || IsLabelled(block))] == Token.Heading1;

    private string FrontMatter(int block, MemberKeys keys)
    {
        List<string> lines = [];
        foreach (var field in page.Blocks(page.Content(block)).Where(field => page[field] == Token.Field))
        {
            // The engine reports a field that is left out here.
            var key = Token.TextOf(page.Slice(page.Content(field + 1)));
            if (!key.Any(c => char.IsControl(c) || "{}<>'\\`".Contains(c)) && keys.Claim(page.Content(field + 1)) is { } at)
            {
                lines.Add($"'{key}': {at.Slot}\n");
                if (page.Source.AsSpan(page.Start(page.Mate(field + 1))).TrimStart("\"'").TrimStart(": ") is ['"' or '\'', ..])
                {
                    Quoted.Add(at.Path);
                }
            }
        }

        return lines.Count > 0 ? $"---\n{string.Concat(lines)}---" : "";
    }

    private string? Title(int heading, MemberKeys keys)
    {
        var text = page.Slice(page.Content(heading));
        var type = keys.Owner.Type;
        if (keys.Claim(TitleKey(keys.Owner)) is not { } title)
        {
            return null;
        }

        var expectsPlural = title.Path == TemplateWriter.Name && (type is null or { Members.Count: 0 } || type.Members.Contains(TemplateWriter.Plural));
        var hasPlural = expectsPlural && text is [.., not '(', ')'] && text.Count('(') == 1 && text.IndexOf(" (") > 0;
        return Mdx.Heading(1, hasPlural && keys.Claim(TemplateWriter.Plural) is { } plural ? $"{title.Slot} ({plural.Slot})" : title.Slot);
    }

    private string TitleKey(Position at) => at.LayoutIn(options).TitleKey
        ?? (at.Type?.Members is { } members && !members.Contains(TemplateWriter.Name) && members.Contains(TemplateWriter.Title) ? TemplateWriter.Title : TemplateWriter.Name);

    private string Value(List<int> blocks, Position at)
    {
        if (IsText(blocks, at))
        {
            ReportPairs(blocks, line => line.IsBold && at.Kind == DataKind.Any);
            var isQuoted = blocks is [var only] && page[only] == Token.Quote && page.Slice(page.Node(only)).ContainsAnyInRange(Token.Heading1, Token.Heading6);
            return isQuoted ? $"> {at.Slot}" : at.Slot;
        }

        if (at.Kind == DataKind.Object)
        {
            return Members(blocks, KeysOf(at));
        }

        if (IsTable(blocks))
        {
            return Table(blocks[0], at);
        }

        var isList = at.Kind == DataKind.List || (at.LayoutIn(options).Style == LayoutStyle.Sections && !at.Path.EndsWith(']'));
        if (IsList(blocks) && (isList || !blocks.TrueForAll(IsLabelledItem)))
        {
            return List(blocks, at);
        }

        return isList ? Items(blocks, at) : Members(blocks, KeysOf(at));
    }

    private bool IsText(List<int> blocks, Position at) => at.Kind switch
    {
        _ when blocks.Count == 0 => true,
        DataKind.Any => !IsTable(blocks) && !IsList(blocks) && !blocks.Exists(block => IsStructure(block, at)),
        DataKind.List or DataKind.Object => blocks is [var only] && page[only] == Token.Paragraph && ValueCoercion.IsNull(Source(page.Content(only))),
        _ => true,
    };

    // A table among a section's paragraphs is part of its text, but a whole page is not taken for one text because of it.
    private bool IsStructure(int block, Position at) => Token.IsHeading(page[block]) || IsLabelled(block) || (page[block] == Token.Header && at.Path.Length == 0);

    private bool IsTable(List<int> blocks) => page[blocks[0]] == Token.Header && blocks.Skip(1).All(block => page[block] == Token.Row);

    private bool IsList(List<int> blocks) => blocks.TrueForAll(block => Token.IsItem(page[block]));

    private bool IsLabelled(int block) => LabelledValue.In(page, block).Count > 0;

    private bool IsLabelledItem(int block) => page[block] == Token.Bullet && Inside(block) is [var first, ..] && LabelledValue.In(page, first).Count == 1;

    private bool HasLead(List<int> blocks, Position at) =>
        at.Kind != DataKind.Text && blocks is [var first, ..] && page[first] == Token.Paragraph && Mdx.IsMark(Source(page.Content(first)), Mdx.ItemLead);

    private string Table(int header, Position at)
    {
        Tables.Add(at.Path);
        var (each, cells) = (at.Each(), Inside(header));
        var keys = KeysOf(each);

        // A column that the type lacks is left out, and so the engine reports it too.
        var columns = cells.Select(cell => (Label: Fixed(page.Content(cell)), At: keys.Claim(page.Content(cell)))).Where(column => column.At is not null).ToList();
        return columns.Count == 0
            ? at.Slot
            : Mdx.Table([.. columns.Select(column => column.Label)], Mdx.Loop(at.Expression, each.Expression, Mdx.Row(columns.Select(column => column.At!.Slot))));
    }

    private string List(List<int> items, Position at)
    {
        var each = at.Each();
        bool IsPlain(List<int> blocks) => IsText(blocks, each) && !HasLead(blocks, each) && !(blocks is [var only] && page[only] == Token.Quote);

        return items.TrueForAll(item => page[item] == page[items[0]] && IsPlain(Inside(item)))
            ? Mdx.Loop(at.Expression, each.Expression, Item(items[0], each.Slot))
            : Indexed(items, at);
    }

    private string Indexed(List<int> items, Position at) => Mdx.Blocks(items.Select((item, index) => Item(item, ItemContent(Inside(item), at.At(index)))));

    private string ItemContent(List<int> blocks, Position at)
    {
        if (HasLead(blocks, at))
        {
            return Mdx.Blocks([Mdx.ItemLead, Value(blocks[1..], at)]);
        }

        var content = Value(blocks, at);
        return Mdx.NeedsOwnLine(content) && IsList(blocks) ? Indexed(blocks, at) : content;
    }

    private string Item(int item, string content) => Mdx.Item(page[item] == Token.Bullet ? "-" : "1.", content);

    private string Items(List<int> blocks, Position at)
    {
        var lead = blocks.TakeWhile(block => !Token.IsHeading(page[block])).ToList();
        List<string> parts = [Uncovered(lead)];
        var count = 0;
        foreach (var section in Sections(blocks[lead.Count..]))
        {
            var keys = KeysOf(at.At(count));
            var title = keys.Owner.Kind is DataKind.Any or DataKind.Object ? keys.Claim(TitleKey(keys.Owner)) : null;
            count += title is null ? 0 : 1;
            parts.Add(title is null ? Uncovered(section) : Mdx.Blocks([Heading(section[0], title.Slot), Members(section[1..], keys)]));
        }

        return Mdx.Blocks(parts);
    }

    private string Members(List<int> blocks, MemberKeys keys, bool isUnderTitle = false)
    {
        bool HasNoKey(int block) => !Token.IsHeading(page[block]) && !IsLabelled(block) && !IsLabelledItem(block);
        List<int> Run(int start, Func<int, bool> belongs) => [.. blocks.Skip(start).TakeWhile(belongs)];

        List<string> parts = [];
        var next = 0;
        if (Run(0, block => HasNoKey(block) && page[block] != Token.Header) is [var first, ..] prose && !Token.IsItem(page[first]) && keys.Claim(TemplateWriter.Description) is { } description)
        {
            ReportPairs(prose, line => line.IsBold || keys.Owner.Type?.Members.Contains(keys.KeyOf(line.Label)) == true);
            parts.Add(description.Slot);
            next = prose.Count;
        }

        var (unlabelled, place) = (isUnderTitle ? Collections(blocks[next..]) : [], parts.Count);
        next += unlabelled.Sum(collection => collection.Count);
        while (next < blocks.Count && !Token.IsHeading(page[blocks[next]]))
        {
            var block = blocks[next];
            var run = HasNoKey(block) ? Run(next, HasNoKey) : [block];
            if (HasNoKey(block))
            {
                parts.Add(Uncovered(run));
            }
            else if (IsLabelledItem(block))
            {
                parts.Add(Mdx.Item("-", Pairs(Inside(block), keys)));
            }
            else
            {
                run.AddRange(page.TrimSpaces(LabelledValue.In(page, block)[^1].Value).IsEmpty ? Run(next + 1, HasNoKey) : []);
                parts.Add(Pairs(run, keys));
            }

            next += run.Count;
        }

        foreach (var section in Sections(blocks[next..]))
        {
            var label = page.Content(section[0]);
            parts.Add(keys.Claim(label) is { } at ? Mdx.Blocks([Heading(section[0], Fixed(label)), Value(section[1..], at)]) : Fixed(section));
        }

        // Last, since a label has the first right to its key.
        parts.InsertRange(place, unlabelled.ConvertAll(collection => Unlabelled(collection, keys)));
        return Mdx.Blocks(parts);
    }

    /// <summary>The tables and lists that the blocks start with. A list that has a labelled item is one of pairs, and ends them.</summary>
    private List<List<int>> Collections(List<int> blocks)
    {
        List<List<int>> collections = [];
        foreach (var block in blocks.TakeWhile(block => page[block] is Token.Header or Token.Row || Token.IsItem(page[block])))
        {
            if (collections.Count == 0 || page[block] == Token.Header || Token.IsItem(page[block]) != Token.IsItem(page[collections[^1][0]]))
            {
                collections.Add([]);
            }

            collections[^1].Add(block);
        }

        return [.. collections.TakeWhile(collection => !collection.Exists(IsLabelledItem))];
    }

    private string Unlabelled(List<int> collection, MemberKeys keys)
    {
        var key = IsTable(collection) ? TableKey : ListKey;
        return keys.Owner.Member(key).Kind is DataKind.Any or DataKind.List && keys.Claim(key) is { } at ? Value(collection, at) : Uncovered(collection);
    }

    /// <summary>A paragraph of labelled values. If the last has none on its line, the further blocks are its value.</summary>
    private string Pairs(List<int> blocks, MemberKeys keys)
    {
        var (pairs, rest) = (LabelledValue.In(page, blocks[0]), blocks[1..]);
        ReportPairs(blocks[..1], line => !line.IsBold);
        List<string> lines = [];
        foreach (var pair in pairs)
        {
            var isOpen = pair == pairs[^1] && rest.Count > 0 && page.TrimSpaces(pair.Value).IsEmpty;
            var (lead, gap) = (Fixed(pair.Lead), page[pair.Value.Start] == ' ' || pair.Value.IsEmpty ? " " : "");
            var end = pair == pairs[^1] ? "" : LabelledValue.FollowsBreak(page, pair.Value.End) ? "<br />" : "\n";
            lines.Add(keys.Claim(pair.Label) switch
            {
                null => Fixed(page.TrimSpaces(new TokenRange(pair.Lead.Start, pair.Value.End))) + (end == "\n" ? end : ""),
                { } at when isOpen => Mdx.Blocks([lead, Value(rest, at)]),
                { } at when at.LayoutIn(options).Style == LayoutStyle.Inline && !ValueCoercion.IsNull(Source(page.TrimSpaces(pair.Value))) => $"{lead}{gap}{{{at.Expression}.join(', ')}}{end}",
                { } at => lead + gap + at.Slot + end,
            });
            rest = isOpen && lines[^1].Contains('\n') ? [] : rest;
        }

        return Mdx.Blocks([string.Concat(lines), Uncovered(rest)]);
    }

    /// <summary>Each heading with what stands under it. The first block is a heading.</summary>
    private List<List<int>> Sections(List<int> blocks)
    {
        List<List<int>> sections = [];
        foreach (var block in blocks)
        {
            if (sections.Count == 0 || (Token.IsHeading(page[block]) && page[block] <= page[sections[^1][0]]))
            {
                sections.Add([]);
            }

            sections[^1].Add(block);
        }

        return sections;
    }

    private string Uncovered(List<int> blocks)
    {
        if (blocks.Count > 0)
        {
            Diagnostics.Add(ObjectMessages.Uncovered(Token.TextOf(page.Slice(RangeOf(blocks))), page.SpanOf(RangeOf(blocks))));
        }

        return Fixed(blocks);
    }

    private void ReportPairs(List<int> text, Func<PairLine, bool> isDoubtful) => Diagnostics.AddRange(
        text.SelectMany(block => PairLine.In(page, block)).Where(isDoubtful).Select(line => ObjectMessages.PairInText(Token.TextOf(page.Slice(line.Label)), page.SpanOf(line.Label))));

    private MemberKeys KeysOf(Position owner) => new(page, owner, options, Diagnostics);

    private List<int> Inside(int block) => page.Blocks(page.Content(block));

    private TokenRange RangeOf(List<int> blocks) => new(blocks[0], page.Node(blocks[^1]).End);

    private string Heading(int block, string text) => Mdx.Heading(page[block] - Token.Heading1 + 1, text);

    private string Source(TokenRange range) => SourceText.Of(page, range, Spelling.Unwrapped);

    private string Fixed(TokenRange range) => Mdx.Fixed(Source(range));

    private string Fixed(List<int> blocks) => blocks.Count == 0 ? "" : $"{{{Mdx.Literal(Source(RangeOf(blocks)))}}}";
}
