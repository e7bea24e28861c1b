using MdTemplates.Conventions.Objects;
using MdTemplates.Documents;

namespace MdTemplates.Files.Configuration;

/// <summary>Reads list items as settings, and other blocks as description.</summary>
/// <param name="file">The settings file.</param>
/// <param name="document">A stretch of it.</param>
/// <param name="origin">Where that stretch starts.</param>
internal sealed class SectionReader(SettingsFile file, Document document, int origin)
{
    public string Key(TokenRange label, int offset) => SettingKey.Of(document.Slice(label)) ?? throw SettingsMessages.NoKey(file, offset);

    public void Read(TokenRange blocks, Section section)
    {
        foreach (var block in document.Blocks(blocks).Where(block => !IsSkipped(block)))
        {
            if (Token.IsItem(document[block]))
            {
                ReadItem(block, section);
            }
            else if (document[block] != Token.Row)
            {
                section.Describe(SourceText.Of(document, WithRows(block), Spelling.AsWritten), origin + document.Start(block));
            }
        }
    }

    private static Setting Verbatim(string? key, ReadOnlySpan<char> code, int offset) => new(key, offset) { Text = Token.Decode(code.ToString()), IsVerbatim = true };

    private bool IsSkipped(int block) => document[block] is Token.Rule or Token.FrontMatter || (document[block] == Token.HtmlBlock && IsComment(block));

    private bool IsComment(int html) =>
        document.Slice(document.Content(html)) is var text && text.StartsWith("<!--") && text.IndexOf("-->") == text.Length - 3;

    private TokenRange WithRows(int block)
    {
        var end = document.Node(block).End;
        while (end < document.All.End && document[end] == Token.Row)
        {
            end = document.Node(end).End;
        }

        return new TokenRange(block, end);
    }

    private void ReadItem(int item, Section section)
    {
        var offset = origin + document.Start(item);
        var blocks = document.Blocks(document.Content(item)).FindAll(block => !IsSkipped(block));
        var hasLine = blocks.Count > 0 && document[blocks[0]] == Token.Paragraph;
        if (hasLine && PairLine.In(document, blocks[0]).FirstOrDefault(pair => !pair.IsFirst) is { } stray)
        {
            throw SettingsMessages.NoBullet(file, origin + document.Start(stray.Label.Start));
        }

        var line = hasLine ? WithoutComment(document.Content(blocks[0])) : new TokenRange(item, item);
        var below = hasLine ? blocks[1..] : blocks;
        var colon = Colon(line);
        var label = colon < 0 ? line : new TokenRange(line.Start, colon);
        var value = colon < 0 ? new TokenRange(line.End, line.End) : After(colon, line);
        if (below.Count == 0)
        {
            section.AddItem(isValue: colon < 0, () => Text(Key(label, offset), value, offset), () => Text(null, line, offset));
        }
        else if (!value.IsEmpty)
        {
            throw SettingsMessages.ValueAndMembers(file, offset);
        }
        else if (line.IsEmpty)
        {
            var element = Nested(null, below, offset);
            section.AddItem(isValue: true, () => element, () => element);
        }
        else
        {
            var member = Nested(Key(label, offset), below, offset);
            var holder = new Setting(null, offset);
            holder.Add(member, file);
            section.AddItem(isValue: false, () => member, () => holder);
        }
    }

    private Setting Nested(string? key, List<int> blocks, int offset)
    {
        if (blocks is [var code] && document[code] == Token.Code && document.Source[document.Start(code)] is '`' or '~')
        {
            return Verbatim(key, document.Slice(new TokenRange(document.Node(code + 1).End, document.Mate(code))), offset);
        }

        var section = new Section(file, key, offset);
        Read(new TokenRange(blocks[0], document.Node(blocks[^1]).End), section);
        return section.ToSetting();
    }

    private Setting Text(string? key, TokenRange value, int offset)
    {
        if (value.IsEmpty || (document[value.Start] == Token.CodeSpan && document.Node(value.Start) == value))
        {
            return Verbatim(key, value.IsEmpty ? [] : document.Slice(document.Content(value.Start)), offset);
        }

        // In logs\{{name}} the backslash separates folders, and escapes nothing.
        var kept = SourceText.Escapes(document, value).Where(token => document[token] == '{').ToHashSet();
        return new Setting(key, offset) { Text = SourceText.Of(document, value, Spelling.Unescaped | Spelling.Unwrapped | Spelling.BareLinks, kept) };
    }

    private TokenRange WithoutComment(TokenRange line)
    {
        var last = document[line.End - 1] == Token.Close ? document.Mate(line.End - 1) : -1;
        return last >= 0 && document[last] == Token.Html && IsComment(last) ? document.TrimSpaces(new TokenRange(line.Start, last)) : line;
    }

    /// <summary>The colon that ends a key, or -1. The one in an address or a Windows path, or after a reference, is part of a value.</summary>
    private int Colon(TokenRange line)
    {
        var colon = SourceText.Prose(document, line).FirstOrDefault(token => document[token] == ':', -1);
        if (colon < 0 || document.Slice(new TokenRange(colon, line.End)).StartsWith("://") || document.Source[document.Start(colon)] == '\\')
        {
            return -1;
        }

        var label = new TokenRange(line.Start, colon);
        var isDrive = document.Slice(line) is [>= 'A' and <= 'Z', ':', '\\', ..];
        var isInsideMarkup = document.Balance(label).End > After(colon, line).Start;
        return isDrive || isInsideMarkup || Reference.MayBeIn(document.Slice(label)) ? -1 : colon;
    }

    // The marks of **Key:** close after the colon.
    private TokenRange After(int colon, TokenRange line)
    {
        var rest = document.Slice(new TokenRange(colon + 1, line.End)).TrimStart(Token.Close).TrimStart(' ');
        return new TokenRange(line.End - rest.Length, line.End);
    }
}
