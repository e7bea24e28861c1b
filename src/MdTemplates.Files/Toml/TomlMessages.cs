using MdTemplates.Messages;

namespace MdTemplates.Files.Toml;

/// <summary>What can be wrong with TOML, or with data that is to become TOML.</summary>
internal static class TomlMessages
{
    public static readonly Evidence NoDate = new(
        0.5, "the TOML file has a date or a time there, and this is not a valid one", "MDT613",
        "Write it like 2031-05-06, 07:30:00 or 2031-05-06T07:30:00Z, or make this change in the file.");

    public static readonly Evidence KeyAmongTables = new(
        0.5, "in TOML, a table's plain keys stand above the tables inside it", "MDT614", "Move it back, or make this change in the file.");

    public static FileException Malformed(string file, SourceSpan place, string cause) =>
        FileMessages.New(610, file, $"This is not TOML that can be read: {cause.TrimEnd('.')}.", place);

    public static FileException CannotHold(string file, string cause) =>
        FileMessages.New(611, file, $"The data cannot be saved, because {cause}. Nothing was written.");

    public static Evidence Unfit(string cause) => new(0.5, cause, "MDT612", "Give it another value, or remove the key in the file.");
}
