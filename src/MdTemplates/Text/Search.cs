namespace MdTemplates.Text;

/// <summary>Binary search by a test.</summary>
internal static class Search
{
    /// <summary>The first index at which a test that never turns false again holds, or the count.</summary>
    public static int First(int count, Func<int, bool> holds)
    {
        var low = 0;
        for (var high = count; low < high;)
        {
            var middle = (low + high) >>> 1;
            (low, high) = holds(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
