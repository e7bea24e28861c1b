using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Syntax;

/// <summary>Stops one render when its loops or its output pass their limits.</summary>
internal sealed class RenderBudget(TemplateLimits limits)
{
    private long iterations;

    /// <summary>The node being written, which a refusal points at.</summary>
    public Node? Current { get; set; }

    private SourceSpan Place => Current?.Span ?? SourceSpan.Top;

    public void Spend(int count)
    {
        Cancellation.Check();
        if ((iterations += count) > limits.MaxIterations)
        {
            throw LimitMessages.ManyIterations(limits, Place);
        }
    }

    public void CheckOutput(long length)
    {
        if (length > limits.MaxDocumentLength)
        {
            throw LimitMessages.LongOutput(limits, Place);
        }
    }
}
