using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>
/// Finds the cheapest reading of a run of atoms (blocks, or the tokens of a text) against a pattern. It keeps one candidate
/// for each state and passes over the atoms once, so the time is atoms × states whether or not they match.
/// </summary>
internal abstract class Aligner(Pattern pattern, Hints? hints)
{
    private readonly PriorityQueue<State, int> pending = new();
    private Candidate?[] current = new Candidate?[pattern.States.Count];
    private Candidate?[] following = new Candidate?[pattern.States.Count];
    private List<State> live = [];
    private List<State> liveNext = [];

    protected abstract int Count { get; }

    /// <summary>The index of the atom about to be read.</summary>
    protected int At { get; private set; }

    /// <summary>The place between the last atom and the next.</summary>
    protected TokenRange Here => Between(At, At);

    public Candidate? Run()
    {
        Advance(pattern.Start, default);
        for (At = 0; liveNext.Count > 0; At++)
        {
            foreach (var state in live)
            {
                current[state.Index] = null;
            }

            Cancellation.Check();
            live.Clear();
            (current, following, live, liveNext) = (following, current, liveNext, live);
            Settle();
            if (At == Count)
            {
                return current[pattern.End.Index];
            }

            foreach (var state in live)
            {
                var candidate = current[state.Index]!.Value;
                var startsHole = state.Kind == StateKind.HoleStart;
                Take(startsHole ? state.Next[0] : state, startsHole ? candidate with { HoleStart = At } : candidate);
            }
        }

        return null;
    }

    /// <summary>The tokens of a run of atoms; for none, the place after the atom before.</summary>
    protected abstract TokenRange Between(int from, int to);

    /// <summary>Offers each way in which the state can take the next atom.</summary>
    protected abstract void Take(State state, Candidate candidate);

    /// <summary>Offers each way in which a fixed token or block can be done without.</summary>
    protected abstract void Skip(State state, Candidate candidate);

    /// <summary>The hole's step if it can end here.</summary>
    protected abstract Step? EndHole(State state, Candidate candidate);

    /// <summary>Offers a candidate that has taken the next atom.</summary>
    protected void Advance(State target, Candidate candidate) => Offer(following, liveNext, target, candidate with { From = -1 });

    /// <summary>Offers a candidate that has taken nothing.</summary>
    protected void Move(State from, State target, Candidate candidate)
    {
        if (Offer(current, live, target, candidate with { From = from.Index }))
        {
            pending.Enqueue(target, -target.Index);
        }
    }

    // States are numbered from the end of the pattern, so this order visits most of them once.
    private void Settle()
    {
        foreach (var state in live)
        {
            pending.Enqueue(state, -state.Index);
        }

        while (pending.TryDequeue(out var state, out _))
        {
            if (!pending.TryPeek(out var next, out _) || next != state)
            {
                Follow(state, current[state.Index]!.Value);
            }
        }
    }

    /// <summary>What it costs to end the candidate's value here.</summary>
    protected virtual int CostOfEnding(HolePart hole, Candidate candidate) => 0;

    private void Follow(State state, Candidate candidate)
    {
        Candidate With(StepKind kind, TokenRange tokens) => candidate with { Last = new Step(kind, state.Part, tokens, candidate.Last) };

        switch (state.Kind)
        {
            case StateKind.Token or StateKind.Block:
                Skip(state, candidate);
                break;
            case StateKind.HoleStart:
                if (EndHole(state.Next[0], candidate with { HoleStart = At }) is { } empty)
                {
                    Move(state, state.Next[0].Next[0], (candidate with { Last = empty }).Pay(((HolePart)empty.Part!).IsTested ? Costs.EmptyThoughTested : 0));
                }

                break;
            case StateKind.Hole when EndHole(state, candidate) is { } hole:
                Move(state, state.Next[0], (candidate with { Last = hole }).Pay(CostOfEnding((HolePart)state.Part!, candidate)));
                break;
            case StateKind.Loop or StateKind.ItemEnd:
                var fork = With(state.Kind == StateKind.Loop ? StepKind.Loop : StepKind.ItemEnd, Here);
                Move(state, state.Next[0], fork);
                Move(state, state.Next[1], fork);
                break;
            case StateKind.Item:
                Move(state, state.Next[0], With(StepKind.Item, Ahead()).Pay(Costs.Item));
                break;
            case StateKind.LoopEnd or StateKind.ChoiceEnd:
                Move(state, state.Next[0], With(state.Kind == StateKind.LoopEnd ? StepKind.LoopEnd : StepKind.ChoiceEnd, Here));
                break;
            case StateKind.Choice:
                for (var branch = 0; branch < state.Next.Length; branch++)
                {
                    var taken = candidate with { Last = new Step(StepKind.Branch, state.Part, Ahead(), candidate.Last) { Branch = branch } };
                    var choice = (ChoicePart)state.Part!;
                    var isUnused = choice.Node is { } condition && hints?.WasTaken(condition, branch) == false;
                    Move(state, state.Next[branch], taken.Pay(choice.IsFallback ? branch + (isUnused ? state.Next.Length : 0) : isUnused ? Costs.UnusedBranch : 0));
                }

                break;
        }
    }

    private TokenRange Ahead() => At < Count && Between(At, At + 1).Start is var start ? new TokenRange(start, start) : Here;

    private bool Offer(Candidate?[] candidates, List<State> states, State target, Candidate offered)
    {
        if (candidates[target.Index] is not { } held)
        {
            states.Add(target);
        }
        else if (offered.Cost > held.Cost || (offered.Cost == held.Cost && offered.Last == held.Last && (target.Kind != StateKind.Hole || offered.HoleStart == held.HoleStart)))
        {
            return false;
        }
        else if (offered.Cost == held.Cost && (offered.From < 0 || offered.From != held.From))
        {
            // A tie between two readings, rather than news of one along the same edge.
            var holes = target.Kind == StateKind.Hole && held.HoleStart != offered.HoleStart
                ? Between(Math.Min(held.HoleStart, offered.HoleStart), At + 1)
                : (TokenRange?)null;
            if (held.Last?.Evidence == Evidence.Ambiguous || Rivals.Difference(held.Last, offered.Last, holes) is not { } disputed)
            {
                return false;
            }

            offered = held with { Last = Step.Doubt(Evidence.Ambiguous, disputed, held.Last) };
        }

        candidates[target.Index] = offered;
        return true;
    }
}
