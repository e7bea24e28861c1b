using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Text;

namespace MdTemplates.Documents;

/// <summary>A Markdown text with its meaning. Two texts with equal <see cref="Tokens"/> differ only in spelling.</summary>
internal sealed class Document
{
    private readonly TokenWriter layout;

    private Document(string source, TokenWriter written)
    {
        Source = source;
        Tokens = written.ToString();
        Lines = new LineMap(source);
        layout = written;
    }

    public string Source { get; }

    public string Tokens { get; }

    public Flavor Flavor => layout.Flavor;

    /// <inheritdoc cref="TokenWriter.Leniencies"/>
    public Flavor Leniencies => layout.Leniencies;

    public LineMap Lines { get; }

    public LineEnds LineEnds => field ??= new LineEnds(this);

    public TokenRange All => new(0, Tokens.Length);

    /// <summary>The last text, and the place after it.</summary>
    public TokenRange Ending => new(Tokens.AsSpan().TrimEnd(Token.Close).Length - 1, Tokens.Length);

    public IReadOnlyList<Definition> Definitions => layout.Definitions;

    /// <summary>Where the front matter has comments, which have no tokens.</summary>
    public IReadOnlyList<(int Start, int End)> Comments => layout.Comments;

    /// <inheritdoc cref="TokenWriter.Blanks"/>
    public IReadOnlyList<(int Start, int End)> Blanks => layout.Blanks;

    public char this[int token] => Tokens[token];

    /// <summary>Null when the text is nested more deeply than the Markdown parser allows.</summary>
    /// <param name="source">The Markdown.</param>
    /// <param name="flavor">How to read it.</param>
    /// <param name="opaque">Stretches to read as one long word each.</param>
    public static Document? TryParse(string source, Flavor flavor = Flavor.None, IReadOnlyList<(int Start, int End)>? opaque = null)
    {
        var text = opaque is null
            ? source : TextEdit.Apply(source, opaque.Select(each => new TextEdit(each.Start, each.End, new string('x', each.End - each.Start))));
        var writer = new TokenWriter(text, flavor);
        try
        {
            BlockReader.Read(text, flavor.HasFlag(Flavor.FrontMatter) ? FrontMatterReader.Read(text, writer) : 0, writer);
            return new Document(source, writer);
        }
        catch (Exception error) when (error is ArgumentException or InsufficientExecutionStackException)
        {
            return null;
        }
    }

    /// <summary>Equal values, or texts that mean the same as Markdown.</summary>
    public static bool SameMeaning(JsonNode? first, JsonNode? second) =>
        JsonNode.DeepEquals(first, second)
        || (JsonText.IsString(first, out var a) && JsonText.IsString(second, out var b) && TryParse(a)?.Tokens is { } tokens && tokens == TryParse(b)?.Tokens);

    public ReadOnlySpan<char> Slice(TokenRange range) => Tokens.AsSpan(range.Start, Math.Max(0, range.Length));

    /// <summary>Where the token's source starts. Structure tokens have a place but no width.</summary>
    public int Start(int token) => token < Tokens.Length ? layout.Places.Start(token) : Source.AsSpan().TrimEnd().Length;

    public int End(int token) => Token.IsStructure(Tokens[token]) ? layout.Places.Start(token) : layout.Places.End(token);

    /// <summary>The token that closes an opening one, or the reverse.</summary>
    public int Mate(int token) => layout.Places.End(token);

    /// <summary>The element that the token opens, or the text token alone.</summary>
    public TokenRange Node(int token) => new(token, Token.IsOpen(Tokens[token]) ? Mate(token) + 1 : token + 1);

    public TokenRange Content(int open) => new(open + 1, Mate(open));

    /// <summary>The first token of each block in a run of siblings.</summary>
    public List<int> Blocks(TokenRange range)
    {
        List<int> blocks = [];
        for (var token = range.Start; token < range.End; token = Node(token).End)
        {
            if (Tokens[token] != Token.Detail)
            {
                blocks.Add(token);
            }
        }

        return blocks;
    }

    /// <summary>An item's number or a header's alignment, where it has one.</summary>
    public string DetailOf(int block) => Tokens[block] switch
    {
        Token.Numbered when Tokens[block + 1] == Token.Detail => Slice(Content(block + 1)).ToString(),
        Token.Header when Mate(Mate(block) - 1) is var last && Tokens[last] == Token.Detail => Slice(Content(last)).ToString(),
        _ => "",
    };

    /// <summary>The blocks that hold the token, from the inside out.</summary>
    public IEnumerable<int> Ancestors(int token)
    {
        var found = layout.Blocks.BinarySearch(token);
        for (var block = found >= 0 ? layout.Parents[found] : ~found - 1; block >= 0; block = layout.Parents[block])
        {
            if (Mate(layout.Blocks[block]) >= token)
            {
                yield return layout.Blocks[block];
            }
        }
    }

    /// <summary>The header of the table that a row belongs to.</summary>
    public int HeaderOf(int row) => layout.Rows[row].Header;

    /// <summary>Whether the row's line has fewer cells than its header, as a cut-off row or a plain line under a table has.</summary>
    public bool IsShortRow(int row) => layout.Rows[row].IsShort;

    /// <summary>Whether the token is a space that the source spells as a line end.</summary>
    public bool IsLineEnd(int token) =>
        Tokens[token] == ' ' && Source.AsSpan(Start(token), End(token) - Start(token)).ContainsAny('\n', '\r');

    /// <summary>The links that start in the range and need more than their tokens to be spelled.</summary>
    public IEnumerable<LinkSource> Links(TokenRange range) => layout.Links.Count == 0 ? [] : LinksFrom(range);

    /// <summary>The tokens whose source lies between two offsets, less the halves of elements that only meet that stretch.</summary>
    public TokenRange Within(int start, int end)
    {
        var first = FirstFrom(start);
        var last = FirstFrom(end + 1);
        while (last > first && (End(last - 1) > end || Token.IsOpen(Tokens[last - 1]) || (Tokens[last - 1] == Token.Close && Mate(last - 1) < first)))
        {
            last--;
        }

        while (first < last && (Tokens[first] == Token.Close || (Token.IsOpen(Tokens[first]) && Mate(first) >= last)))
        {
            first++;
        }

        var tokens = new TokenRange(first, Math.Max(first, last));
        return FillsCell(tokens, start, end) ? Content(first) : tokens;
    }

    /// <summary>The smallest run of whole siblings that holds the range.</summary>
    public TokenRange Balance(TokenRange range)
    {
        var (start, end) = range;
        for (var token = range.Start; token < range.End; token++)
        {
            if (Token.IsStructure(Tokens[token]))
            {
                (start, end) = (Math.Min(start, Mate(token)), Math.Max(end, Mate(token) + 1));
            }
        }

        return new TokenRange(start, end);
    }

    public TokenRange TrimSpaces(TokenRange range)
    {
        var tokens = Slice(range);
        var start = range.End - tokens.TrimStart(' ').Length;
        return new TokenRange(start, start + tokens.Trim(' ').Length);
    }

    /// <summary>The source that spells the range; for an empty range, its place.</summary>
    public (int Start, int End) SourceOf(TokenRange range)
    {
        if (range.IsEmpty)
        {
            var place = range.Start > 0 ? End(range.Start - 1) : 0;
            return (place, place);
        }

        var (start, end) = (Start(range.Start), End(range.End - 1));
        foreach (var link in Links(range))
        {
            (start, end) = range.Contains(link.Tokens) ? (Math.Min(start, link.Start), Math.Max(end, link.End)) : (start, end);
        }

        return (start, end);
    }

    /// <summary>The source of a whole block.</summary>
    public ReadOnlySpan<char> TextOf(int block) => Source.AsSpan(Start(block)..Start(Mate(block)));

    public string TextOf(Definition definition) => Source[definition.Start..definition.End].ReplaceLineEnds();

    /// <summary>The definition that a reference link uses.</summary>
    public Definition DefinitionAt(int start) => Definitions[Search.First(Definitions.Count - 1, i => Definitions[i].Start >= start)];

    /// <summary>The definitions that start between two offsets.</summary>
    public IEnumerable<Definition> DefinitionsIn(int start, int end) => Definitions.Count == 0 ? []
        : layout.Definitions.Skip(Search.First(Definitions.Count, i => Definitions[i].Start >= start)).TakeWhile(definition => definition.Start < end);

    public SourceSpan SpanOf(TokenRange range)
    {
        var (start, end) = SourceOf(range);
        return Lines.Span(start, end);
    }

    public int LineStart(int offset) => Source.AsSpan(0, offset).LastIndexOfAny('\n', '\r') + 1;

    /// <summary>What a further line of the block at this offset must start with, to stay in the same quotes and items.</summary>
    public string PrefixAt(int offset) => Continuation(Source.AsSpan(0, offset)[LineStart(offset)..]);

    /// <summary>Turns the markers at the start of a line into the prefix that continues them.</summary>
    public static string Continuation(ReadOnlySpan<char> markers) =>
        new([.. markers.ToArray().Select(c => c is '>' or '\t' ? c : ' ')]);

    // A cell is made by the pipes or the colon around it, so a stretch that holds none of them holds only the cell's text.
    private bool FillsCell(TokenRange tokens, int start, int end) =>
        !tokens.IsEmpty && Tokens[tokens.Start] == Token.Cell && Node(tokens.Start) == tokens
        && Source.AsSpan(start..Start(tokens.Start)).IsWhiteSpace() && Source.AsSpan(Start(tokens.End - 1)..end).IsWhiteSpace();

    private IEnumerable<LinkSource> LinksFrom(TokenRange range) =>
        layout.Links.Skip(Search.First(layout.Links.Count, i => layout.Links[i].Tokens.Start >= range.Start)).TakeWhile(link => link.Tokens.Start < range.End);

    private int FirstFrom(int offset) => layout.Places.FirstFrom(offset);
}
