namespace MdTemplates.Syntax.Functions;

/// <summary>What a <see cref="ValueFormat"/> writes.</summary>
internal enum FormatKind
{
    Date,
    Number,
    Json,
}
