using MdTemplates.Data;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>A JavaScript value, and where the data has it, if anywhere.</summary>
internal readonly record struct Located(object? Value, Origin? Origin)
{
    /// <summary>A value whose identity is all there is to go by.</summary>
    public static Located Of(object? value, Frame frame) => new(value, frame.Scope.Provenance.Of(value is DataList list ? list.Items : value));

    public static Located Member(object? owner, object? key, Frame frame) => JsValue.StepOf(owner, key) is { } step
        ? new(JsValue.Member(owner, key), frame.Scope.Provenance.Of(JsValue.AsNode(owner), step))
        : Of(JsValue.Member(owner, key), frame);

    /// <summary>A number that JSON cannot hold is shown as its name.</summary>
    public Finding AsFinding() => new(
        Origin is { } origin ? origin.Value : Value is double number && !double.IsFinite(number) ? JsNumber.Format(number) : JsValue.AsNode(Value),
        Origin);
}
