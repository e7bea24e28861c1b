namespace MdTemplates.Text;

/// <summary>Counts brackets, as Markdown does in a link's text and address.</summary>
internal static class Brackets
{
    public static bool ArePaired(IEnumerable<char> text, char open, char close)
    {
        var depth = 0;
        foreach (var c in text)
        {
            depth += c == open ? 1 : c == close ? -1 : 0;
            if (depth < 0)
            {
                return false;
            }
        }

        return depth == 0;
    }

    /// <summary>For each character between two parentheses, where the innermost pair opens, and else -1. Empty for a text with none.</summary>
    public static int[] Openers(ReadOnlySpan<char> text)
    {
        var openers = text.ContainsAny(')', '）') ? new int[text.Length] : [];
        Stack<int> waiting = [];
        Array.Fill(openers, -1);
        for (int at = 0, open = 0; at < openers.Length; at++)
        {
            if (text[at] is ')' or '）' && open > 0)
            {
                var inside = new List<int>();
                while (text[waiting.Peek()] is not ('(' or '（'))
                {
                    inside.Add(waiting.Pop());
                }

                var opener = waiting.Pop();
                inside.ForEach(index => openers[index] = opener);
                open--;
            }
            else
            {
                waiting.Push(at);
                open += text[at] is '(' or '（' ? 1 : 0;
            }
        }

        return openers;
    }
}
