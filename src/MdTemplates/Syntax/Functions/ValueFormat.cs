using System.Globalization;

namespace MdTemplates.Syntax.Functions;

/// <summary>How a computed text writes one value, in terms that are the same for both languages.</summary>
/// <param name="Input">The value.</param>
/// <param name="Kind">What it is written as.</param>
/// <param name="Pattern">.NET's pattern for a date or a number.</param>
/// <param name="Culture">The one that it is written in; null for the invariant one.</param>
internal sealed record ValueFormat(PathExpression Input, FormatKind Kind, string Pattern = "", CultureInfo? Culture = null);
