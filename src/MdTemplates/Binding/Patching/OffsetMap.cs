using MdTemplates.Documents;
using MdTemplates.Rendering;

namespace MdTemplates.Binding.Patching;

/// <summary>Maps offsets in a value as it was written into its frame back to offsets in the value itself.</summary>
internal sealed class OffsetMap
{
    private readonly int[]? offsets;
    private readonly int start;
    private readonly int length;

    // Escaping only adds characters, drops white space and turns line ends into breaks, so one pass lines the two up.
    public OffsetMap(string value, string written, int start)
    {
        (Value, this.start, length) = (value, start, written.Length);
        if (value == written)
        {
            return;
        }

        offsets = new int[written.Length + 1];
        var at = 0;
        for (var i = 0; i < written.Length; i++)
        {
            var isBreak = written.AsSpan(i).StartsWith(Escaper.LineBreak) && at < value.Length && value[at] is '\n' or '\r' && i > 0;
            while (!isBreak && at < value.Length && value[at] != written[i] && (value[at] == '\r' || (i == 0 && char.IsWhiteSpace(value[at]))))
            {
                at++;
            }

            offsets[i] = at > 0 && at < value.Length && value[at - 1] == '\r' && value[at] == '\n' ? at - 1 : at;
            if (isBreak)
            {
                offsets.AsSpan(i, Escaper.LineBreak.Length).Fill(at);
                i += Escaper.LineBreak.Length - 1;
                at += value.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
            }
            else if (at < value.Length && value[at] == written[i])
            {
                at++;
            }
        }

        offsets[^1] = at;
    }

    public string Value { get; }

    /// <summary>An offset outside the value gives its nearer end.</summary>
    public int this[int offset]
    {
        get
        {
            var at = Math.Clamp(offset - start, 0, length);
            return offsets?[at] ?? at;
        }
    }

    /// <summary>What a further line of the block at this offset of the value starts with.</summary>
    public string PrefixAt(int offset)
    {
        var lineStart = Value.AsSpan(0, offset).LastIndexOfAny('\n', '\r') + 1;
        return Document.Continuation(Value.AsSpan(lineStart..offset));
    }
}
