using System.Globalization;
using MdTemplates.Syntax.Functions;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Recognises a call that writes one value of the data in a format that can be read.</summary>
internal sealed class FormatLowering(MdxSource source, PlaceLowering places)
{
    private const int MostDecimals = 15;

    public ValueFormat? Of(Term term, Names names)
    {
        if (term is not CallTerm call)
        {
            return null;
        }

        var (name, culture) = (names.GlobalName(call.Callee), source.Composer.Options.Culture);
        ValueFormat? Format(Term input, FormatKind kind, string pattern = "", CultureInfo? written = null) =>
            places.PathOf(kind == FormatKind.Number ? WithoutNumber(input, names) : input, names) is { } path ? new(path, kind, pattern, written) : null;

        return call switch
        {
            { Arguments: [var input, var pattern] } when DataFunctions.KindOf(name) is { } kind && source.Composer.Calls(name) =>
                Constant(pattern, names) is string text ? Format(input, kind, text, culture) : null,
            { Arguments: [_] or [_, LiteralTerm, ..] } when name == "JSON.stringify" => Format(call.Arguments[0], FormatKind.Json),
            { Method: "toFixed", Receiver: { } input, Arguments: [] } => Format(input, FormatKind.Number, "F0"),
            { Method: "toFixed", Receiver: { } input, Arguments: [var count] } when Constant(count, names) is double decimals and >= 0 and <= MostDecimals =>
                Format(input, FormatKind.Number, FormattableString.Invariant($"F{(int)decimals}")),
            { Method: "toLocaleString", Receiver: { } input } => Format(input, FormatKind.Number, JsNumber.GroupedPattern, culture),
            _ => null,
        };
    }

    private static object? Constant(Term term, Names names) =>
        names.Resolve(term) is { IsConstant: true } constant ? constant.Read(new Frame(new Scope(data: null))) : (term as LiteralTerm)?.Value;

    private static Term WithoutNumber(Term term, Names names) =>
        term is CallTerm { Arguments: [var text] } call && names.GlobalName(call.Callee) == "Number" ? text : term;
}
