using System.Collections.Immutable;
using MdTemplates.Deciding;
using MdTemplates.Messages;

namespace MdTemplates;

/// <summary>
/// A sync with the decisions made so far. It is immutable: each decision gives a new review, so keeping the old one is an undo.
/// A safe change is made unless it is dropped, and a held one only once it is decided.
/// </summary>
/// <typeparam name="T">The type of the data.</typeparam>
public sealed class PageReview<T>
{
    private readonly Agenda agenda;
    private readonly Func<Rulings, SyncResult<T>> sync;

    internal PageReview(string page, System.Globalization.CultureInfo? culture, Func<Rulings, SyncResult<T>> sync)
        : this(new Agenda(page, culture), sync)
    {
    }

    private PageReview(Agenda agenda, Func<Rulings, SyncResult<T>> sync)
    {
        this.sync = sync;
        var result = sync(agenda.Rulings());
        Result = result.With(agenda.Settle(result.Findings));
        (this.agenda, Items) = agenda.After(Result.Findings);
    }

    /// <summary>What there is to decide, and what was, in the page's order. One decision can bring up or end other items.</summary>
    public IReadOnlyList<ReviewItem> Items { get; }

    /// <summary>The sync with these decisions, checked as any other. It is clean once no item is open.</summary>
    public SyncResult<T> Result { get; }

    /// <summary>The decisions in force, by the id of their item or part.</summary>
    public IReadOnlyDictionary<string, Decision> Decisions => agenda.Decisions;

    /// <summary>Decides one item or part, in place of any earlier decision.</summary>
    /// <exception cref="ArgumentException">Nothing has that id, or it does not take that decision.</exception>
    public PageReview<T> Decide(string id, Decision decision)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(decision);
        return agenda.FaultIn(id, decision) is { } fault ? throw new ArgumentException(fault, nameof(id)) : new(agenda.With(id, decision), sync);
    }

    /// <summary>Makes the decisions that still fit, as of an earlier review of a page that has changed since. The others are left out.</summary>
    public PageReview<T> Decide(IEnumerable<KeyValuePair<string, Decision>> decisions)
    {
        ArgumentNullException.ThrowIfNull(decisions);
        var (review, waiting) = (this, decisions.ToImmutableList());

        // Some items come up only once others are decided.
        while (waiting.FindAll(each => review.agenda.FaultIn(each.Key, each.Value) is null) is { Count: > 0 } fitting)
        {
            waiting = waiting.RemoveAll(each => review.agenda.FaultIn(each.Key, each.Value) is null);
            review = new(fitting.Aggregate(review.agenda, (all, each) => all.With(each.Key, each.Value)), sync);
        }

        return review;
    }

    /// <summary>Takes each safe change of which nothing is decided yet. The data stays as it is: this only records that they were seen.</summary>
    public PageReview<T> TakeSafe() =>
        Decide(Items.Where(item => item is { IsOpen: false, Change.IsHeld: false } && !agenda.IsTouched(item))
            .ToDictionary(item => item.Id, _ => Decision.Take));
}
