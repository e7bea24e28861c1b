using MdTemplates.Components;
using MdTemplates.Documents;

namespace MdTemplates.Matching;

/// <summary>Finds the tables that a page has as bullet lists.</summary>
internal static class BulletTables
{
    /// <summary>The columns with such tables marked, or null. Only stray bullets count, so that no list is taken from a text nearby.</summary>
    /// <param name="page">The page.</param>
    /// <param name="columns">Each component's columns as a table.</param>
    /// <param name="fields">For each component that may be a list, what a bullet would name.</param>
    /// <param name="match">Fits the page to the template with some columns.</param>
    public static IReadOnlyList<Column>[]? Find(
        Document page, IReadOnlyList<Column>[] columns, Dictionary<int, Column> fields, Func<IReadOnlyList<Column>[], Fit> match)
    {
        if (fields.Count == 0 || !page.Tokens.Contains(Token.Bullet))
        {
            return null;
        }

        var (best, strays) = (columns, StrayBullets(page, match(columns).Last));
        foreach (var (index, field) in fields.TakeWhile(_ => strays > 0))
        {
            IReadOnlyList<Column>[] choice = [.. best[..index], [field with { IsBullets = true }], .. best[(index + 1)..]];
            if (StrayBullets(page, match(choice).Last) is var left && left < strays)
            {
                (best, strays) = (choice, left);
            }
        }

        return best == columns ? null : best;
    }

    private static int StrayBullets(Document page, Step? last) =>
        Step.InOrder(last).Sum(step => step.Kind == StepKind.Stray ? page.Slice(step.Tokens).Count(Token.Bullet) : StrayBullets(page, step.Inner));
}
