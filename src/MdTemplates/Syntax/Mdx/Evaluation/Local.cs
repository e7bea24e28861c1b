using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax.Mdx.Lowering;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>What a name stands for: always a way to read it, and where possible a place in the data.</summary>
internal sealed record Local(Func<Frame, object?> Read)
{
    public PathExpression? Path { get; private init; }

    /// <summary>Its value may be a part of the data, or hold parts, though no fixed path leads there.</summary>
    public bool Selects { get; init; }

    /// <summary>Reads it with its place, where more is known of that than the value's identity tells.</summary>
    public Func<Frame, Located>? Locate { get; init; }

    /// <summary>For a constant: what it is defined as.</summary>
    public (Term Term, Names Names)? Definition { get; init; }

    /// <summary>For a group of <c>Object.groupBy</c>: its items, with a given variable.</summary>
    public Func<Variable, Selection?>? Items { get; init; }

    /// <summary>For an entry's key: the object that has it, so that <c>o[key]</c> is the entry's value.</summary>
    public PathExpression? KeyOf { get; private init; }

    /// <summary>For an index that counts the items which a loop shows: the loop's item.</summary>
    public Variable? PositionOf { get; init; }

    /// <summary>Its value is known while compiling.</summary>
    public bool IsConstant { get; init; }

    /// <summary>For a partial's attribute or children: what its user wrote.</summary>
    public Argument? Argument { get; init; }

    /// <summary>For <c>props</c> in a partial or a layout: what it was given.</summary>
    public IReadOnlyDictionary<string, Local>? Members { get; init; }

    /// <summary>For an entry of <c>Object.entries</c>: its key and its value.</summary>
    private Local[]? Pair { get; init; }

    public static Local Absent { get; } = new(_ => Undefined.Value) { IsConstant = true };

    public static Local Props(IReadOnlyDictionary<string, Local> members) => new(frame =>
        new JsonObject(members.Where(member => member.Value != Absent).Select(member => KeyValuePair.Create(member.Key, JsValue.ToJson(member.Value.Read(frame))))))
    {
        Members = members,
    };

    public static Local Of(PathExpression path) =>
        new(frame => path.TryEvaluate(frame.Scope, out var value) ? JsValue.From(value) : Undefined.Value) { Path = path, Selects = true };

    public static Local Value(Variable entry) => Of(new PathExpression(entry, [new PathStep(Variable.EntryValue)]) { IsOfEntry = true });

    public static Local Key(Variable entry, PathExpression? owner) =>
        Of(new PathExpression(entry, [new PathStep(Variable.EntryKey)]) { IsOfEntry = true }) with { KeyOf = owner };

    public static Local Entry(Local key, Local value)
    {
        Local[] pair = [key, value];
        return new Local(frame => Array.ConvertAll(pair, part => part.Read(frame))) { Pair = pair };
    }

    public Located Find(Frame frame) =>
        Path is not null ? new Located(Read(frame), Path.OriginIn(frame.Scope)) : Locate?.Invoke(frame) ?? Located.Of(Read(frame), frame);

    /// <summary>The member with a constant name or index. An unquoted <c>length</c> is computed.</summary>
    public Local Member(object? key, bool isIndexed)
    {
        // A layout's props are also the data, and have a path to go on with.
        if (Members is not null && key is string prop && (Path is null || Members.ContainsKey(prop)))
        {
            return Members.GetValueOrDefault(prop, Absent);
        }

        if (Pair is not null && key is 0d or 1d)
        {
            return Pair[(int)(double)key];
        }

        return new Local(frame => JsValue.Member(Read(frame), key))
        {
            IsConstant = IsConstant,
            Selects = Selects && (isIndexed || key is not "length"),
            Locate = frame => Located.Member(Read(frame), key, frame),
            Path = key switch
            {
                string name when isIndexed || name != "length" => Path?.Append(new PathStep(name)),
                double index and >= 0 and < int.MaxValue when double.IsInteger(index) => Path?.Append(new PathStep((int)index)),
                _ => null,
            },
        };
    }
}
