namespace MdTemplates.Merging.Diffing;

/// <summary>The index of each item while a patch rearranges a list. An item that is put in is counted with the old item that it follows.</summary>
internal sealed class PatchPositions(int oldCount)
{
    /// <summary>Stands for an old index in front of the first.</summary>
    public const int Front = -1;

    // A Fenwick tree, so that a list that is sorted anew takes n log n.
    private readonly int[] sums = new int[oldCount + 2];

    public void Add(int old, int count)
    {
        for (var i = old + 2; i < sums.Length; i += i & -i)
        {
            sums[i] += count;
        }
    }

    /// <summary>How many items are counted with this old index and those before it.</summary>
    public int Through(int old)
    {
        var count = 0;
        for (var i = old + 2; i > 0; i -= i & -i)
        {
            count += sums[i];
        }

        return count;
    }
}
