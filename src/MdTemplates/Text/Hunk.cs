namespace MdTemplates.Text;

/// <summary>A stretch of an old sequence and the stretch of a new one that replaces it; the ends are exclusive.</summary>
internal readonly record struct Hunk(int OldStart, int OldEnd, int NewStart, int NewEnd)
{
    public bool IsEmpty => OldStart == OldEnd && NewStart == NewEnd;

    /// <summary>How many pieces it removes and inserts.</summary>
    public int Size => OldEnd - OldStart + NewEnd - NewStart;

    /// <summary>Makes one hunk of each that continues the one before it, with what lies between them.</summary>
    public static List<Hunk> Join(IEnumerable<Hunk> hunks, Func<Hunk, Hunk, bool> continues)
    {
        List<Hunk> joined = [];
        foreach (var hunk in hunks)
        {
            if (joined is [.., var last] && continues(last, hunk))
            {
                joined[^1] = last with { OldEnd = hunk.OldEnd, NewEnd = hunk.NewEnd };
            }
            else
            {
                joined.Add(hunk);
            }
        }

        return joined;
    }

    public Hunk Shifted(int by) => new(OldStart + by, OldEnd + by, NewStart + by, NewEnd + by);

    /// <summary>Without the characters at its two ends that are the same on both sides.</summary>
    public Hunk Trimmed(string old, string text)
    {
        const int Stride = 64;
        var head = old.AsSpan(OldStart..OldEnd).CommonPrefixLength(text.AsSpan(NewStart..NewEnd));
        var (most, tail) = (Math.Min(OldEnd - OldStart, NewEnd - NewStart) - head, 0);
        foreach (var step in (ReadOnlySpan<int>)[Stride, 1])
        {
            while (tail + step <= most && old.AsSpan(OldEnd - tail - step, step).SequenceEqual(text.AsSpan(NewEnd - tail - step, step)))
            {
                tail += step;
            }
        }

        return new Hunk(OldStart + head, OldEnd - tail, NewStart + head, NewEnd - tail);
    }

    /// <summary>Without the pieces at its two ends that are the same on both sides.</summary>
    public Hunk Trimmed<T>(T[] olds, T[] news)
        where T : IEquatable<T>
    {
        var (oldStart, oldEnd, newStart, newEnd) = this;
        for (; oldStart < oldEnd && newStart < newEnd && olds[oldStart].Equals(news[newStart]); oldStart++, newStart++)
        {
        }

        for (; oldStart < oldEnd && newStart < newEnd && olds[oldEnd - 1].Equals(news[newEnd - 1]); oldEnd--, newEnd--)
        {
        }

        return new Hunk(oldStart, oldEnd, newStart, newEnd);
    }
}
