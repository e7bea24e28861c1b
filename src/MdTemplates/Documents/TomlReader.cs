using System.Text.RegularExpressions;

namespace MdTemplates.Documents;

/// <summary>Writes TOML front matter as the same blocks as YAML. A table is a field whose key is its header.</summary>
internal sealed partial class TomlReader(int at, int end, TokenWriter writer)
{
    private readonly string source = writer.Source;

    private char Next => at < end ? source[at] : '\0';

    /// <summary>False when the stretch is not TOML; the writer is then of no further use.</summary>
    public static bool TryRead(int start, int end, TokenWriter writer) => new TomlReader(start, end, writer).Tables();

    [GeneratedRegex("""\G(?:[\w.-]|"[^"\r\n]*"|'[^'\r\n]*')+(?=[ \t]*=)""")]
    private static partial Regex Key();

    [GeneratedRegex(@"\G\[\[?[^\[\]\r\n]+\]\]?")]
    private static partial Regex Header();

    // A bare value is any word, so that a letter can stand for one. A date may have a space before its time.
    [GeneratedRegex(""""""
        \G(?: """(?:\r?\n)?(?<basic>(?>[^\\"]+|\\[\s\S]|"(?!""(?!")))*)""" | '{3}(?:\r?\n)?(?<text>[\s\S]*?)'{3}(?!')
            | "(?<basic>(?>[^\\"\r\n]+|\\.)*)" | '(?<text>[^'\r\n]*)' | (?<text>[\w.:+-]+(?:[ ]\d\d:[\w.:+-]+)?) )
        """""", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Scalar();

    private bool Tables()
    {
        if (!Entries())
        {
            return false;
        }

        while (Take(Header()) is { } header)
        {
            OpenField(header);
            if (!Entries())
            {
                return false;
            }

            writer.Close(0);
        }

        return at == end;
    }

    private bool Entries()
    {
        for (SkipBlanks(); at < end && Next != '['; SkipBlanks())
        {
            if (!Entry(depth: 0) || source.AsSpan(at..end).TrimStart(" \t") is not ([] or ['#' or '\r' or '\n', ..]))
            {
                return false;
            }
        }

        return true;
    }

    private bool Entry(int depth)
    {
        if (Take(Key()) is not { } key)
        {
            return false;
        }

        OpenField(key);
        at = end - source.AsSpan((source.IndexOf('=', at) + 1)..end).TrimStart(" \t").Length;
        return CloseAfterValue(depth);
    }

    private bool Item(int depth)
    {
        writer.Open(Token.Bullet, at - 1);
        return CloseAfterValue(depth);
    }

    private bool CloseAfterValue(int depth)
    {
        Nesting.Check(depth);
        var isRead = Next switch
        {
            '[' => Collection(']', () => Item(depth + 1)),
            '{' => Collection('}', () => Entry(depth + 1)),
            _ => ReadScalar(),
        };
        writer.Close(0);
        return isRead;
    }

    private bool Collection(char closer, Func<bool> member)
    {
        do
        {
            at++;
            SkipBlanks();
            if (Next != closer && !member())
            {
                return false;
            }

            SkipBlanks();
        }
        while (Next == ',');

        return at < end && source[at++] == closer;
    }

    private bool ReadScalar()
    {
        if (Take(Scalar()) is not { } scalar)
        {
            return false;
        }

        var isBasic = scalar.Groups["basic"].Success;
        var content = scalar.Groups[isBasic ? "basic" : "text"];
        if ((isBasic ? TomlText.Unescape(content.Value) : content.Value) is not { } text)
        {
            return false;
        }

        writer.Open(Token.Code, scalar.Index);
        writer.Decoded((content.Value.Contains('\r') ? text.ReplaceLineEnds() : text).AsSpan().TrimEnd('\n'), content.Index, content.Index + content.Length);
        writer.Close(at);
        return true;
    }

    private void OpenField(Match key)
    {
        var isQuoted = key.Value is ['"', .. var inner, '"'] && !inner.Contains('"');
        writer.Open(Token.Field, key.Index);
        writer.Open(Token.Cell, key.Index);
        writer.Decoded(isQuoted ? key.Value[1..^1] : key.Value, key.Index, at);
        writer.Close(at);
    }

    private Match? Take(Regex pattern)
    {
        var match = pattern.Match(source, at, end - at);
        at += match.Length;
        return match.Success ? match : null;
    }

    private void SkipBlanks()
    {
        while ((at = end - source.AsSpan(at..end).TrimStart(" \t\r\n").Length) < end && Next == '#')
        {
            var start = at;
            at += source.AsSpan(at..end).IndexOfAny('\r', '\n');
            writer.Comments.Add((start, at));
        }
    }
}
