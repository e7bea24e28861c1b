using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;

namespace MdTemplates.Matching;

/// <summary>One decision in a reading. Readings that share a beginning share its steps, so only live readings take memory.</summary>
internal sealed class Step(StepKind kind, Part? part, TokenRange tokens, Step? previous)
{
    public StepKind Kind { get; } = kind;

    public Part? Part { get; } = part;

    public TokenRange Tokens { get; } = tokens;

    public Step? Previous { get; } = previous;

    public int Count { get; } = (previous?.Count ?? 0) + 1;

    public int Branch { get; init; }

    /// <summary>For a block, the last step of the reading of its content.</summary>
    public Step? Inner { get; init; }

    public Evidence? Evidence { get; init; }

    public static Step Doubt(Evidence evidence, TokenRange tokens, Step? previous) => new(StepKind.Doubt, null, tokens, previous) { Evidence = evidence };

    /// <summary>The steps up to and including <paramref name="last"/>, first to last.</summary>
    public static Step[] InOrder(Step? last)
    {
        var steps = new Step[last?.Count ?? 0];
        for (; last is not null; last = last.Previous)
        {
            steps[last.Count - 1] = last;
        }

        return steps;
    }
}
