namespace MdTemplates.Text;

/// <summary>How much of a text or a list is gone.</summary>
internal static class Loss
{
    // Below these sizes, losing half is ordinary editing.
    private const int LongValue = 200;
    private const int LongList = 4;

    public static bool IsLarge(string old, string text) => old.Length >= LongValue && text.Length * 2 < old.Length;

    public static bool IsLarge(int items, int kept) => items >= LongList && kept * 2 < items;
}
