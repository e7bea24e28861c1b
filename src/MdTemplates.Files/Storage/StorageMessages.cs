namespace MdTemplates.Files.Storage;

/// <summary>The faults of a write after which the file is not as it was.</summary>
internal static class StorageMessages
{
    public static FileException Unconfirmed(string file, string cause) =>
        FileMessages.New(438, file, $"The new text is in place, but the disk did not confirm it, so a power cut may undo it: {cause}");

    public static FileException OnlyDraft(string file, string draft, string cause) =>
        FileMessages.New(439, file, $"The system removed this file while replacing it. Rename {draft} to it. The cause: {cause}");
}
