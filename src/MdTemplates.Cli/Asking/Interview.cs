using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Asking;

/// <summary>Asks about each item of one document's review, until all are decided or the user leaves.</summary>
internal sealed class Interview(string document, PageReview<JsonNode> review, TextReader input, Printer printer)
{
    private readonly Stack<State> earlier = [];
    private State state = new(review, [], []);

    /// <summary>The user quit, or the input ended.</summary>
    public bool HasQuit { get; private set; }

    /// <summary>The decisions in their order; null if the user left the document.</summary>
    public KeyValuePair<string, Decision>[]? Run()
    {
        while (Next() is { } question)
        {
            printer.Output(question.Show(document, printer.Palette));
            if (!Ask(question))
                return null;
        }

        return state.Decisions;
    }

    /// <summary>Null at the end of the input.</summary>
    public string? ReadLine(string prompt)
    {
        printer.Output(printer.Palette.Strong(prompt) + " ");
        var line = input.ReadLine();
        HasQuit |= line is null;
        printer.Output(line is null ? "\n" : "");
        return line;
    }

    private Question? Next()
    {
        foreach (var item in state.Review.Items)
        {
            if (state.Split.Contains(item.Id) && item.Change?.Parts.FirstOrDefault(part => !state.Review.Decisions.ContainsKey(part.Id)) is { } part)
                return new Question(item, part);
            if (item.IsOpen || (item.Decision is null && item.Choices.Count > 0 && !state.Split.Contains(item.Id)))
                return new Question(item, null);
        }

        return null;
    }

    private bool Ask(Question question)
    {
        List<(char Key, string Meaning)> keys = [.. question.Answers.Select(answer => (answer.Key, answer.Meaning))];
        if (keys.Count == 0)
            printer.Output("  Only an edit of the document settles this.\n");
        if (question.CanSplit)
            keys.Add(('s', "split it into parts"));
        if (!question.Item.IsOpen && question.Part is null)
            keys.Add(('a', "take all safe changes"));
        if (earlier.Count > 0)
            keys.Add(('u', "undo"));

        keys.AddRange(('d', "leave this document"), ('q', "quit"));
        while (ReadLine(string.Join(", ", keys.Select(each => $"[{each.Key}] {each.Meaning}")) + "?") is { } line)
        {
            if (line.Trim().ToLowerInvariant() is [var key] && keys.Exists(each => each.Key == key))
                return Answer(question, key);
        }

        return false;
    }

    private bool Answer(Question question, char key)
    {
        switch (key)
        {
            case 'd' or 'q':
                HasQuit = key == 'q';
                return false;
            case 'u':
                state = earlier.Pop();
                return true;
            case 's':
                Move(state with { Split = [.. state.Split, question.Id] });
                return true;
            case 'a':
                var taken = state.Review.TakeSafe();
                Move(state with { Review = taken, Decisions = [.. state.Decisions, .. taken.Decisions.Except(state.Review.Decisions)] });
                return true;
        }

        if (DecisionOf(question.Answers.Find(answer => answer.Key == key).Kind, question.Item) is { } decision)
            Move(state with { Review = state.Review.Decide(question.Id, decision), Decisions = [.. state.Decisions, new(question.Id, decision)] });

        return !HasQuit;
    }

    private Decision? DecisionOf(DecisionKind kind, ReviewItem item)
    {
        if (kind == DecisionKind.Write)
            return ReadLine("Value (empty to go back):") is [_, ..] text ? Decision.Write(text) : null;
        if (kind != DecisionKind.MoveTo)
            return new Decision(kind);

        printer.Output(string.Concat(item.Targets.Select((target, i) => $"  {i + 1}. {SafeText.Line(target.Label)}\n")));
        return int.TryParse(ReadLine("Field (empty to go back):"), CultureInfo.InvariantCulture, out var number) && number > 0 && number <= item.Targets.Count
            ? Decision.MoveTo(item.Targets[number - 1].Path)
            : null;
    }

    private void Move(State next)
    {
        earlier.Push(state);
        state = next;
    }

    private sealed record State(PageReview<JsonNode> Review, KeyValuePair<string, Decision>[] Decisions, string[] Split);
}
