using System.Runtime.CompilerServices;

namespace MdTemplates.Documents;

/// <summary>Bounds the depth of what Markdig does not bound, because later stages recurse over the tokens with larger frames than the readers.</summary>
internal static class Nesting
{
    private const int MaxDepth = 128;

    /// <exception cref="InsufficientExecutionStackException">The document is nested too deeply.</exception>
    public static void Check(int depth)
    {
        if (depth > MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new InsufficientExecutionStackException();
        }
    }
}
