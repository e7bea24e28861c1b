using MdTemplates.Documents;

namespace MdTemplates.Files.Configuration;

/// <summary>Divides a settings file into sections, by its headings.</summary>
internal sealed class SettingsOutline(SettingsFile file)
{
    private readonly Stack<(int Level, Section Section)> open = new([(0, new Section(file, null, 0))]);

    public static Setting Read(SettingsFile file) => new SettingsOutline(file).Read();

    // Description blocks are cut out first: Markdown would take their lists and headings for the file's own.
    private Setting Read()
    {
        var position = 0;
        foreach (var block in DescriptionBlock.In(file))
        {
            ReadMarkdown(position, block.Start);
            open.Peek().Section.Describe(block.Text, block.Start, block.Replaces);
            position = block.End;
        }

        ReadMarkdown(position, file.Text.Length);
        return open.Last().Section.ToSetting(isRoot: true);
    }

    private void ReadMarkdown(int start, int end)
    {
        var document = Document.TryParse(file.Text[start..end], start == 0 ? Flavor.FrontMatter : Flavor.None)
            ?? throw SettingsMessages.TooMuch(file, start, "nest too deeply");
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
