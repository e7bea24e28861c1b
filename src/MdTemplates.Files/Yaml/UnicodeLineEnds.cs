using System.Buffers;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MdTemplates.Files.Yaml;

/// <summary>The characters that end a line for YamlDotNet, but not in YAML 1.2 nor for our editor.</summary>
internal static class UnicodeLineEnds
{
    private static readonly SearchValues<char> All = SearchValues.Create("\u0085\u2028\u2029");

    /// <summary>The first one in a valid text that is not inside a scalar, and so shapes the data; -1 for none.</summary>
    public static int FirstBetweenValues(string text)
    {
        if (!text.AsSpan().ContainsAny(All))
        {
            return -1;
        }

        var parser = new Parser(new StringReader(text));
        var from = 0;
        while (parser.MoveNext())
        {
            if (parser.Current is Scalar { Value.Length: > 0 } scalar)
            {
                var (start, end) = ((int)scalar.Start.Index, (int)scalar.End.Index);
                if (First(text, from, start) is >= 0 and var found)
                {
                    return found;
                }

                from = start + text.AsSpan(start..end).TrimEnd().Length;
            }
        }

        return First(text, from, text.Length);
    }

    private static int First(string text, int start, int end) => text.AsSpan(start..end).IndexOfAny(All) is >= 0 and var index ? start + index : -1;
}
