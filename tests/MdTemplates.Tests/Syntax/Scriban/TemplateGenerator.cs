using CsCheck;

namespace MdTemplates.Tests.Syntax.Scriban;

/// <summary>Scriban templates and data that Scriban renders without error, and whose values hold no markup.</summary>
internal static class TemplateGenerator
{
    private static readonly Gen<string> Scalar = Gen.OneOf<string>("\"oak\"", "\"elm tree\"", "\"\"", "\"2\"", "0", "2", "1.5", "null");
    private static readonly Gen<string> Flag = Gen.OneOf<string>("true", "false", "null");
    private static readonly Gen<string> Scalars = List(Scalar);

    private static readonly Gen<string> Row = Gen.Select(Scalar, Flag, Scalars, (a, on, xs) => $$"""{"a":{{a}},"on":{{on}},"xs":{{xs}}}""");

    public static Gen<string> Data { get; } = Gen.Select(Scalar, Scalar, Flag, Scalars, List(Row), Gen.OneOf<string>("{}", """{"p":1,"q":"fir"}"""),
        (a, b, on, xs, rows, o) => $$"""{"a":{{a}},"b":{{b}},"on":{{on}},"xs":{{xs}},"rows":{{rows}},"o":{{o}}}""");

    public static Gen<string> Templates { get; } = Block(3, ["a", "b", "missing", "xs[1]", "o.q", "kept"], ["xs"], inLoop: false).Select(body => $"{{{{ count = 0 }}}}top {body}.");

    private static Gen<string> List(Gen<string> item) => item.Array[0, 3].Select(items => $"[{string.Join(',', items)}]");

    private static Gen<string> Block(int depth, string[] values, string[] lists, bool inLoop) =>
        Statement(depth, values, lists, inLoop).Array[1, 3].Select(string.Concat);

    private static Gen<string> Statement(int depth, string[] values, string[] lists, bool inLoop)
    {
        var (value, list, test) = (Gen.OneOf<string>(values), Gen.OneOf<string>(lists), Test(values, lists));
        var simple = Gen.OneOf(
            Gen.OneOf<string>("word", " and ", "\nline ", "\n\nnext ", "{{ # note }}", "{{ count += 1 }}", "{{ count }}", " {{- 'x' -}} y", inLoop ? "{{ for.index }}{{ for.last }}" : "z"),
            Fill(value, value, "{{ $1 }}", "{{ $1 ?? 'none' }}", "{{ $1 ?? $2 }}", "{{ $1 | object.default $2 }}", "{{ $1 | string.upcase }}", "{{ kept = $1 }}", "{{ 'v' + $1 }}"),
            Fill(list, list, "{{ $1 | array.join ', ' }}", "{{ array.join $1 ' or ' }}", "{{ $1.size }}"),
            Fill(test, value, "{{ ($1) ? $2 : 'no' }}"));
        if (depth == 0)
        {
            return simple;
        }

        var block = Block(depth - 1, values, lists, inLoop);
        var options = Gen.OneOf<string>("", "", " reversed", " offset: 1", " limit: 2", " offset: 1 limit: 1", " reversed limit: 2", " offset: 1 reversed");
        var ending = Gen.OneOf(Gen.Const("{{ end }}"), Fill(block, block, "{{ else }}$1{{ end }}"));
        return Gen.OneOf(
            simple,
            Join(Fill(test, block, "{{ if $1 }}$2"), Gen.OneOf(Gen.Const(""), Fill(test, block, "{{ else if $1 }}$2")), ending),
            Join(Fill(value, block, "{{ case $1 }}{{ when 'oak', 2 }}$2"), Fill(value, block, "{{ when $1 }}$2"), ending),
            Join(Fill(list, options, "{{ for x in $1$2 }}", "{{ for x in ($1 | array.reverse)$2 }}"), Body([.. values, "x"], lists), ending),
            Join(Fill(list, options, "{{ for r in rows$2 }}"), Body([.. values, "r.a"], [.. lists, "r.xs"]), ending),
            Join(Gen.Const("{{ for e in o }}"), Body([.. values, "e.key", "e.value"], lists), ending));

        Gen<string> Body(string[] innerValues, string[] innerLists) => Fill(Test(innerValues, innerLists), Block(depth - 1, innerValues, innerLists, inLoop: true),
            "$2", "$2", "{{ if $1 }}$2{{ end }}", "{{ if $1 }}$2{{ end }}", "{{ if $1; continue; end }}$2");
    }

    private static Gen<string> Test(string[] values, string[] lists)
    {
        var (value, list) = (Gen.OneOf<string>(values), Gen.OneOf<string>(lists));
        var simple = Gen.OneOf(
            Gen.OneOf<string>("on", "on == true", "count < 2"),
            Fill(value, Gen.OneOf<string>("'oak'", "''", "'2'", "2", "0", "1.5", "null", "b"), "$1", "$1 == $2", "$1 != $2", "$2 == $1"),
            Fill(list, value, "$1.size > 0", "$1.size == 0", "$1.size > 1", "($1.empty?)", "$1 == empty", "$1 != empty", "$2 == empty"));
        return Fill(simple, simple, "$1", "$1", "!($1)", "$1 && $2", "$1 || $2");
    }

    private static Gen<string> Fill(Gen<string> first, Gen<string> second, params string[] forms) =>
        Gen.Select(Gen.OneOf<string>(forms), first, second, (form, one, two) => form.Replace("$1", one).Replace("$2", two));

    private static Gen<string> Join(Gen<string> start, Gen<string> middle, Gen<string> end) => Gen.Select(start, middle, end, (a, b, c) => a + b + c);
}
