using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;

namespace MdTemplates.Documents;

/// <summary>Collects a document's tokens and their places, and removes what is only spelling as it goes.</summary>
internal sealed class TokenWriter(string source, Flavor flavor = Flavor.None)
{
    // Far enough to pass a line's prefix or an entity; near enough that a character which is not there costs little.
    private const int Lookahead = 200;

    private static readonly SearchValues<char> Plain = SearchValues.Create([.. Enumerable.Range(' ', '~' - ' ' + 1).Select(c => (char)c).Where(c => c != '\\')]);

    private readonly List<char> tokens = new(source.Length + (source.Length / 16) + 8);
    private readonly Stack<int> open = new();
    private int block = -1;

    public string Source => source;

    public Flavor Flavor => flavor;

    /// <summary>The parts of <see cref="Flavor.Lenient"/> that made a difference.</summary>
    public Flavor Leniencies { get; private set; }

    public int Count => tokens.Count;

    public TokenPlaces Places { get; } = new(source.Length);

    /// <summary>The opening token of every block, in order.</summary>
    public List<int> Blocks { get; } = [];

    /// <summary>For each of <see cref="Blocks"/>, the index there of its parent, or -1.</summary>
    public List<int> Parents { get; } = [];

    public Dictionary<int, (int Header, bool IsShort)> Rows { get; } = [];

    public List<Definition> Definitions { get; } = [];

    public List<(int Start, int End)> Comments { get; } = [];

    /// <summary>The blocks that show nothing and so have no tokens, such as a lone line break.</summary>
    public List<(int Start, int End)> Blanks { get; } = [];

    public List<LinkSource> Links { get; } = [];

    public Span<char> Tokens => CollectionsMarshal.AsSpan(tokens);

    /// <summary>The source offset reached so far.</summary>
    public int Position => Count == 0 ? 0 : Token.IsStructure(tokens[^1]) ? Places.Start(Count - 1) : Places.End(Count - 1);

    private bool EndsLineOfIdeographs =>
        Tokens is [.., var last, ' '] && Scripts.IsIdeograph(last) && source.AsSpan(Places.Start(Count - 1)..Position).ContainsAny('\n', '\r');

    private bool AtLineEdge => Count == 0 || Token.IsBlock(tokens[^1]) || (Count > 1 && tokens[^2] == Token.Break);

    /// <summary>Whether the text is read with a leniency, which is then noted as used.</summary>
    public bool Uses(Flavor leniency)
    {
        Leniencies |= flavor & leniency;
        return (flavor & leniency) != 0;
    }

    public int Open(char kind, int position)
    {
        if (Token.IsBlock(kind))
        {
            Blocks.Add(Count);
            Parents.Add(block);
            block = Blocks.Count - 1;
        }

        open.Push(Count);
        Add(kind, Math.Max(position, Position), 0);
        return Count - 1;
    }

    public void Close(int position)
    {
        var mate = open.Pop();
        block = Token.IsBlock(tokens[mate]) ? Parents[block] : block;
        Places.SetMate(mate, Count);
        Add(Token.Close, Math.Max(position, Position), mate);
    }

    /// <summary>Closes a block of text without the spaces and breaks at its end. A paragraph with nothing else is dropped.</summary>
    public void CloseText(int position)
    {
        while (tokens[^1] == ' ' || (Count > 1 && tokens[^2] == Token.Break))
        {
            Truncate(Count - (tokens[^1] == ' ' ? 1 : 2));
        }

        if (tokens[^1] == Token.Paragraph)
        {
            Blanks.Add((Places.Start(Count - 1), position));
            block = Parents[block];
            DropBlock(open.Pop());
            return;
        }

        Close(position);
    }

    /// <summary>Takes back the last block, which holds no other.</summary>
    public void DropBlock(int first)
    {
        Truncate(first);
        Blocks.RemoveAt(Blocks.Count - 1);
        Parents.RemoveAt(Parents.Count - 1);
        while (Links is [.., var link] && link.Tokens.Start >= first)
        {
            Links.RemoveAt(Links.Count - 1);
        }
    }

    public void Break(int start, int end)
    {
        if (tokens[^1] == ' ')
        {
            start = Places.Start(Count - 1);
            Truncate(Count - 1);
        }

        if (!Token.IsBlock(tokens[^1]))
        {
            Open(Token.Break, start);
            Close(end);
        }
    }

    /// <summary>Adds a character of prose: runs of white space are one space, and accents are composed.</summary>
    public void Prose(char c, int start, int end)
    {
        if (c is ' ' or '\t' or '\n' or '\r' or '\u00A0')
        {
            Space(start, end);
        }
        else if (c >= '\u0300' && char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark && char.IsLetter(tokens[^1])
            && $"{tokens[^1]}{c}".Normalize() is [var composed])
        {
            tokens[^1] = composed;
            Places.SetLastEnd(end);
        }
        else if (c != Token.WordJoiner && !(Scripts.DirectionMarks.Contains(c) && Uses(Flavor.NoDirectionMarks)))
        {
            if (Scripts.IsIdeograph(c) && EndsLineOfIdeographs && Uses(Flavor.JoinedIdeographs))
            {
                Truncate(Count - 1);
            }

            Exact(c, start, end);
        }
    }

    public void Exact(char c, int start, int end)
    {
        if (c is >= Token.Paragraph and <= Token.Escape)
        {
            Add(Token.Escape, start, start);
            c = (char)('0' + c - Token.Paragraph);
        }

        Add(c, start, end);
    }

    /// <summary>Adds text that the parser decoded from a stretch of the source, finding each character's place there.</summary>
    public void Decoded(ReadOnlySpan<char> text, int start, int end, bool isProse = false)
    {
        var at = Math.Min(Math.Max(start, Position), end = Math.Min(end, source.Length));
        for (var i = 0; i < text.Length; i++)
        {
            var run = VerbatimRun(text[i..], source.AsSpan(at..end), isProse);
            AddRun(text.Slice(i, run), at);
            (i, at) = (i + run, at + run);
            if (i == text.Length)
            {
                break;
            }

            var isMasked = text[i] == DefinitionMask.Colon && !source.AsSpan(at).StartsWith([DefinitionMask.Colon]);
            var (c, from) = (isMasked ? ':' : text[i], at);
            if (at < end && source[at] == c && (c != '\\' || !isProse))
            {
                at++;
            }
            else
            {
                (from, at) = Find(c, at, end);
            }

            if (isProse)
            {
                Prose(c, from, at);
            }
            else
            {
                Exact(c, from, at);
            }
        }
    }

    public void Truncate(int count)
    {
        CollectionsMarshal.SetCount(tokens, count);
        Places.Truncate(count);
    }

    public override string ToString() => new(Tokens);

    // Nearly all text is ASCII that the source spells as it is, with single spaces; that needs no look at each character.
    private static int VerbatimRun(ReadOnlySpan<char> text, ReadOnlySpan<char> source, bool isProse)
    {
        const int LongestRun = 256;
        if (text[0] is <= ' ' or > '~')
        {
            return 0;
        }

        text = text[..text[..Math.Min(text.Length, LongestRun)].CommonPrefixLength(source)];
        text = text.IndexOfAnyExcept(Plain) is >= 0 and var odd ? text[..odd] : text;
        return isProse && text.IndexOf("  ") is >= 0 and var spaces ? spaces : text.Length;
    }

    private void AddRun(ReadOnlySpan<char> run, int start)
    {
        if (!run.IsEmpty)
        {
            tokens.AddRange(run);
            Places.Add(start, start + 1, run.Length);
        }
    }

    private (int Start, int End) Find(char c, int at, int end)
    {
        var ahead = source.AsSpan(at, Math.Min(end - at, Lookahead));
        if (ahead is ['\\', var escaped, ..] && escaped == c)
        {
            return (at, at + 2);
        }

        var found = c is ' ' or '\n' ? ahead.IndexOfAny(c, '\n', '\r') : ahead.IndexOf(c);
        return found < 0 ? (at, at) : (at + found, at + found + 1);
    }

    private void Space(int start, int end)
    {
        if (tokens[^1] == ' ')
        {
            Places.SetLastEnd(Math.Max(end, Position));
        }
        else if (!AtLineEdge)
        {
            Add(' ', start, end);
        }
    }

    private void Add(char token, int start, int end)
    {
        start = Math.Min(Count > 0 ? Math.Max(start, Places.Start(Count - 1)) : start, source.Length);
        tokens.Add(token);
        Places.Add(start, Token.IsStructure(token) ? end : Math.Clamp(end, start, source.Length));
    }
}
