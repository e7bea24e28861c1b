namespace MdTemplates.Cli.Printing;

/// <summary>Marks text with colour, or with brackets where there is none. Each call takes text that is safe already.</summary>
internal sealed class Palette(bool colour)
{
    // Striking and underlining show changed spaces, and do not rely on telling red from green.
    public string Removed(string text) => colour ? Paint("31;9", text) : $"[-{text}-]";

    public string Added(string text) => colour ? Paint("32;4", text) : $"{{+{text}+}}";

    public string Strong(string text) => Paint("1", text);

    public string Faint(string text) => Paint("2", text);

    public string Alert(string text) => Paint("1;33", text);

    // Each line is painted alone, so that indentation stays plain.
    private string Paint(string style, string text) =>
        colour ? string.Join('\n', text.Split('\n').Select(line => line.Length == 0 ? "" : $"\e[{style}m{line}\e[0m")) : text;
}
