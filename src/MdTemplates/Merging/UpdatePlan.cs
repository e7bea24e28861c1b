using MdTemplates.Typing;

namespace MdTemplates.Merging;

/// <summary>Changes to a caller's objects, which are made all or not at all.</summary>
internal sealed class UpdatePlan
{
    private readonly List<(string Path, Action Make, Action Undo)> steps = [];

    public void Add(string path, Action make, Action undo) => steps.Add((path, make, undo));

    /// <exception cref="InvalidOperationException">A setter or a collection refused its change.</exception>
    public void Run()
    {
        for (var index = 0; index < steps.Count; index++)
        {
            if (FailureOf(steps[index].Make) is { } failure)
            {
                // The failed step may be half made. If it refuses the old value too, it refuses all and changed nothing.
                _ = FailureOf(steps[index].Undo);
                var stuck = steps.Take(index).Reverse().Count(step => FailureOf(step.Undo) is not null);
                throw TypeMessages.RolledBack(steps[index].Path, failure, isRestored: stuck == 0);
            }
        }
    }

    private static Exception? FailureOf(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return error;
        }
    }
}
