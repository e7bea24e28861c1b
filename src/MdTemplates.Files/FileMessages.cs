namespace MdTemplates.Files;

/// <summary>What can be wrong with a file.</summary>
internal static class FileMessages
{
    public const string CodeFence = "this is a Markdown code fence. Remove the lines of backticks around the data.";

    public static FileException MissingFile(string file) =>
        New(402, file, "There is no such file. Check the name and the current folder.");

    public static FileException Folder(string file) =>
        New(403, file, "This is a folder, where a file is expected. Name a file in it.");

    public static FileException Unreadable(string file, string cause) =>
        New(404, file, $"This cannot be read: {cause}");

    public static FileException Undecodable(string file, SourceSpan place, string found, string encoding) =>
        New(405, file, $"Found {found}, which is not {encoding} text. Save the text as UTF-8.", place);

    public static FileException MalformedJson(string file, SourceSpan place, string cause) =>
        New(406, file, $"This is not valid JSON: {cause}", place);

    public static FileException DuplicateKey(string file, SourceSpan place, string key) =>
        New(407, file, $"The key \"{key}\" appears twice in one object. Remove or rename one of them.", place);

    public static FileException NotData(string file, string found) =>
        New(408, file, $"Found {found}, where data is expected. Give an object or a list.");

    public static FileException Unwritable(string file, string cause) =>
        New(413, file, $"This cannot be written: {cause}");

    public static FileException ChangedMeanwhile(string file) =>
        New(414, file, "The file changed after it was read, so it was not overwritten. Run the command again.");

    public static FileException MalformedYaml(string file, SourceSpan place, string cause) =>
        New(430, file, $"This is not YAML that can be read: {cause.TrimEnd('.')}.", place);

    public static FileException Unencodable(string file, string character, string encoding) =>
        New(431, file, $"The new text has {character}, which this file's encoding, {encoding}, lacks. Save the file as UTF-8 and try again.");

    public static FileException CannotEdit(string file, string cause) =>
        New(432, file, $"The change cannot be made in place: {cause}. Nothing was written; make this change by hand.");

    public static FileException NotReadBack(string file) => CannotEdit(file, "the new text would not read back as the intended data");

    public static FileException Unplaced(string file) => CannotEdit(file, "an empty key or value in it has no certain place");

    public static FileException ContentTwice(string file) =>
        New(433, file, "The front matter has a key 'content', which is also the name of the file's body. Rename the key.");

    public static FileException Outside(string file, string folder) =>
        New(434, file, $"This leads outside the folder {folder}. Keep all files, and the targets of their links, inside it.");

    public static Diagnostic GuessedEncoding(SourceSpan place) =>
        new("MDT435", DiagnosticSeverity.Info, "This is not UTF-8, so it is read as Windows-1252. If accents look wrong, save it as UTF-8.", place);

    public static FileException New(int code, string file, string message, SourceSpan place = default) =>
        new(file, new Diagnostic($"MDT{code}", DiagnosticSeverity.Error, message, place));
}
