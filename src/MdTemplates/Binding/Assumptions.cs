using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;
using MdTemplates.Typing;

namespace MdTemplates.Binding;

/// <summary>Runs tests backwards: finds the values that make a condition take the branch which the document shows.</summary>
internal sealed class Assumptions
{
    private readonly List<(Draft Draft, Proposal Proposal)> made = [];
    private readonly List<(Draft Draft, Draft Source, Proposal Proposal, bool IsGroup)> copied = [];

    /// <summary>The lists whose having items a test asks about.</summary>
    public static IEnumerable<PathExpression> ListsOf(Test? test) => test switch
    {
        AnyItemsTest { Source.Collection: PathExpression list } => [list],
        NotTest not => ListsOf(not.Operand),
        BothTest both => ListsOf(both.Left).Concat(ListsOf(both.Right)),
        _ => [],
    };

    /// <summary>Whether the nodes show the value, or a part of it.</summary>
    public static bool IsShown(Draft subject, IEnumerable<Node> nodes, Cursor cursor) => nodes.Any(node => node switch
    {
        SlotNode slot => cursor.Resolve(slot.Path)?.IsIn(subject) == true,
        LoopNode { Source.Collection: PathExpression list } => cursor.Resolve(list)?.IsIn(subject) == true,
        ConditionNode condition => IsShown(subject, condition.Children, cursor),
        _ => false,
    });

    /// <summary>Notes what must change for the test to come out so. Where nothing can be said, the closing check reports the branch.</summary>
    public void Make(Test test, bool outcome, Cursor cursor, Proposal proposal, IReadOnlyList<Node> content)
    {
        switch (test)
        {
            case NotTest not:
                Make(not.Operand, !outcome, cursor, proposal, content);
                break;
            case BothTest both when outcome:
                Make(both.Left, true, cursor, proposal, content);
                Make(both.Right, true, cursor, proposal, content);
                break;
            case BothTest { Left: NotTest { Operand: EqualsTest first }, Right: NotTest { Operand: EqualsTest second } }
                when first.Subject.IsSameAs(second.Subject) && first.Value?.ToString() == second.Value?.ToString():
                // Scriban compares 2 and "2" alike; the field's own type decides.
                Make(cursor.Resolve(first.Subject)?.Kind == second.Value?.GetValueKind() ? second : first, true, cursor, proposal, content);
                break;
            case AnyItemsTest { Otherwise: { } otherwise, Source.Collection: PathExpression path } when JsonText.IsString(cursor.Resolve(path)?.Original, out _):
                Make(otherwise, outcome, cursor, proposal, content);
                break;
            case AnyItemsTest { Source.Collection: PathExpression path } when !outcome && cursor.Resolve(path) is { } list && list.IsNew:
                made.Add((list, proposal with { Value = new JsonArray() }));
                break;
            case SameValueTest { Wanted: PathExpression wanted } same when outcome && cursor.Resolve(same.Subject) is { } field && cursor.Resolve(wanted) is { } source:
                copied.Add((field, source, proposal, same.IsGroup));
                break;
            case TruthyTest or EqualsTest when cursor.Resolve(Test.SubjectOf(test)!) is { } subject && (subject.IsNew || test.Holds(cursor.Scope) != outcome):
                if (ValueFor(test, outcome, subject, IsShown(subject, content, cursor)) is var (value, evidence))
                {
                    made.Add((subject, proposal with { Value = value, Evidence = proposal.Evidence.And(evidence) }));
                }

                break;
        }
    }

    /// <summary>Proposes the assumed values. A value that the document spells out needs no assuming.</summary>
    public void Settle()
    {
        // Only now is it known whether the document also changed the value that a filter asks for.
        foreach (var (draft, source, proposal, isGroup) in copied)
        {
            var value = source.Value is { } edit ? edit.Value : source.Original;
            value = isGroup ? OfGroup(value?.ToString(), draft) : value;
            if (!JsonNode.DeepEquals(value, draft.Original))
            {
                made.Add((draft, proposal with { Value = value?.DeepClone(), Evidence = proposal.Evidence.And(source.Value?.Evidence) }));
            }
        }

        made.FindAll(assumed => !assumed.Draft.HasEdits).ForEach(assumed => assumed.Draft.Propose(assumed.Proposal));
    }

    private static JsonNode? OfGroup(string? name, Draft field) =>
        name is null or SameValueTest.NameOfAbsent or SameValueTest.NameOfNull ? null : Conversion.Of(name, field, null).Value;

    private static (JsonNode? Value, Evidence Evidence)? ValueFor(Test test, bool outcome, Draft subject, bool isShown)
    {
        var kind = subject.Kind;
        var isFlag = kind is JsonValueKind.True or JsonValueKind.False || (kind == JsonValueKind.Null && !isShown);
        return (test, outcome) switch
        {
            (EqualsTest equals, true) when equals.Value is not null => (equals.Value.DeepClone(), Evidence.Exact),
            (EqualsTest { Value: JsonValue value }, false) when value.TryGetValue<bool>(out var flag) => (!flag, Evidence.Exact),
            (EqualsTest { Value: not null }, false) => null,
            (TruthyTest, _) when isFlag => (outcome, Evidence.Exact),
            (TruthyTest, true) or (EqualsTest, false) => null,
            (TruthyTest { BlankIsFalse: true }, false) when subject is { IsNew: true, Type: { IsStrict: true, IsNullable: false, Kind: DataKind.Text } } => ("", Evidence.Exact),
            _ when subject.Original is null => null,
            _ => (kind == JsonValueKind.String && test is TruthyTest { BlankIsFalse: true } ? "" : null, Clearing(subject.Original, isShown)),
        };
    }

    private static Evidence Clearing(JsonNode value, bool isShown) =>
        !isShown || value is not JsonValue ? Evidence.DropsHidden : Loss.IsLarge(value.ToString(), "") ? Evidence.LargeLoss : Evidence.Exact;
}
