using MdTemplates.Messages;

namespace MdTemplates.Files.Csv;

/// <summary>What can be wrong with a CSV or TSV file, or with a change to one.</summary>
internal static class CsvMessages
{
    public static readonly Evidence Formula = new(
        0.2,
        "a spreadsheet would run the new cell as a formula, since it starts with =, +, - or @",
        "MDT620",
        "Start it with another character, such as an apostrophe, or make this change in the file.");

    public static readonly Evidence NoColumn = new(
        0.1,
        "a row holds one text for each column that the header names, and nothing else",
        "MDT621",
        "Add the column to the file, or correct the template.");

    public static FileException Empty(string file) =>
        FileMessages.New(622, file, "The file is empty, where a header is expected. Start it with a row that names the columns.");

    public static FileException NoHeader(string file, SourceSpan place, string found) => FileMessages.New(
        622, file, $"Found the number {found}, where the header should name a column. Add a header row, or put a word in this name.", place);

    public static FileException NameTwice(string file, SourceSpan place, string name) =>
        FileMessages.New(623, file, $"The header has the column name {Quote.Of(name.AsSpan())} twice. Rename one of them.", place);

    public static FileException NoName(string file, SourceSpan place, int column, int line) => FileMessages.New(
        624,
        file,
        $"Column {column} has a value in line {line}, but its header cell is empty. Give it a name. "
            + "If the header takes two rows, join them into one. If this line is a title, remove it or leave text in its first cell only.",
        place);

    public static FileException CodeFence(string file, SourceSpan place) =>
        FileMessages.New(626, file, $"This is not a row: {FileMessages.CodeFence}", place);

    public static FileException LongRow(string file, SourceSpan place, char separator, int found, int expected, int headerLine) => FileMessages.New(
        625,
        file,
        $"This row has {found} cells, and the header in line {headerLine} has {expected}. Put a cell that holds a {NameOf(separator)} in double "
            + $"quotes, or name the extra column. If line {headerLine} is a title, put a blank line between it and the header.",
        place);

    public static FileException NoSeparator(string file, SourceSpan place, char separator, int expected) => FileMessages.New(
        626,
        file,
        $"This line has no {NameOf(separator)}, where a row of {expected} cells is expected. If it is a note, move it above the header. "
            + "If it continues a cell, put that cell in double quotes. If it is a row, add its separators.",
        place);

    public static FileException BrokenQuote(string file, SourceSpan place) => FileMessages.New(
        627, file, "This cell starts with a double quote, but does not end with one. Close it, and write each quote inside it twice (\"\").", place);

    private static string NameOf(char separator) => separator switch
    {
        ',' => "comma",
        ';' => "semicolon",
        '\t' => "tab",
        _ => $"'{separator}'",
    };
}
