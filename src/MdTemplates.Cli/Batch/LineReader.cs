namespace MdTemplates.Cli.Batch;

/// <summary>Splits a stream into lines of bytes, so that one undecodable or endless line spoils no other.</summary>
/// <param name="input">The stream to split.</param>
/// <param name="limit">The most bytes that a line may have.</param>
/// <param name="beforeWaiting">Called before each read that may block.</param>
internal sealed class LineReader(Stream input, int limit, Action beforeWaiting)
{
    private readonly byte[] buffer = new byte[64 * 1024];
    private int start;
    private int end;
    private bool ended;

    /// <summary>Returns false at the end of the input. A line past the limit is skipped, and given as null.</summary>
    public bool TryRead(out byte[]? line)
    {
        using var kept = new MemoryStream();
        var length = 0L;
        var complete = false;
        while (!complete && (start < end || Fill()))
        {
            var piece = buffer.AsSpan(start..end);
            if (piece.IndexOf((byte)'\n') is >= 0 and var newline)
            {
                piece = piece[..newline];
                complete = true;
            }

            start += piece.Length + (complete ? 1 : 0);
            length += piece.Length;
            if (length <= limit)
                kept.Write(piece);
        }

        line = length <= limit ? kept.ToArray() : null;
        return complete || length > 0;
    }

    private bool Fill()
    {
        beforeWaiting();
        start = 0;
        end = ended ? 0 : input.Read(buffer);
        ended = end == 0;
        return !ended;
    }
}
