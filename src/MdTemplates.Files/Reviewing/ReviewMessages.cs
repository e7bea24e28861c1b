namespace MdTemplates.Files.Reviewing;

/// <summary>Why a review cannot be saved, MDT650 to MDT654. Nothing is written then.</summary>
internal static class ReviewMessages
{
    public static FileException Unsettled(string page) =>
        FileMessages.New(650, page, "Some items are still open, so nothing was saved. Decide them, or correct the page.");

    public static FileException OtherChanges(string page) =>
        FileMessages.New(
            651, page, "The page or its data changed meanwhile, and the changes are no longer those that you saw. Nothing was saved: look at them again.");

    public static FileException TypedOverChange(string page) => FileMessages.New(
        652, page, "The page's file changed in the same place as your typing. Nothing was saved. Copy your text, and start again from the file's.");

    public static FileException OtherTemplate(string page) =>
        FileMessages.New(653, page, "The template changed since this version was read. Read the page again.");

    public static FileException NoSuchPage(string page) =>
        FileMessages.New(654, page, "There is no such document, or it has no data any more. List the documents for their names.");
}
