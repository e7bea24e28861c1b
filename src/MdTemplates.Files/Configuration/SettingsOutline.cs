using System.Text.RegularExpressions;
using MdTemplates.Conventions.Nodes;
using MdTemplates.Documents;

namespace MdTemplates.Files.Configuration;

/// <summary>Divides a settings file into sections, by its headings.</summary>
internal sealed class SettingsOutline(SettingsFile file)
{
    private static readonly Regex DescriptionLine = new(@"(?<=^|[\r\n])@description-(start|end)[ \t]*(?=[\r\n]|$)");

    private readonly Stack<(int Level, Section Section)> open = new([(0, new Section(file, null, 0))]);

    public static Setting Read(SettingsFile file) => new SettingsOutline(file).Read();

    // Description blocks are cut out first: Markdown would take their lists and headings for the file's own.
    private Setting Read()
    {
        var code = new CodeStretches(file.Text);
        var position = 0;
        foreach (var pair in DescriptionLine.Matches(file.Text).Where(line => !code.Contains(line.Index)).Chunk(2))
        {
            if (pair is not [var start, var end] || start.Groups[1].Value != "start" || end.Groups[1].Value != "end")
            {
                throw SettingsMessages.UnpairedDescription(file, pair[0].Index);
            }

            ReadMarkdown(position, start.Index);
            open.Peek().Section.Describe(file.Text[(start.Index + start.Length)..end.Index].ReplaceLineEnds().Trim('\n'), start.Index);
            position = end.Index + end.Length;
        }

        ReadMarkdown(position, file.Text.Length);
        return open.Last().Section.ToSetting(isRoot: true);
    }

    private void ReadMarkdown(int start, int end)
    {
        var document = Document.TryParse(file.Text[start..end], start == 0 ? Flavor.FrontMatter : Flavor.None) ?? throw SettingsMessages.TooMuch(file, start, "nest too deeply");
        var reader = new SectionReader(file, document, start);
        var bodyStart = 0;
        foreach (var heading in document.Blocks(document.All).Where(block => Token.IsHeading(document[block])))
        {
            reader.Read(new TokenRange(bodyStart, heading), open.Peek().Section);
            var (level, offset) = (document[heading] - Token.Heading1 + 1, start + document.Start(heading));
            Open(level, new Section(file, reader.Key(document.Content(heading), offset), offset));
            bodyStart = document.Node(heading).End;
        }

        reader.Read(new TokenRange(bodyStart, document.All.End), open.Peek().Section);
    }

    private void Open(int level, Section section)
    {
        while (open.Peek().Level >= level)
        {
            open.Pop();
        }

        open.Peek().Section.Add(section);
        open.Push((level, section));
    }
}
