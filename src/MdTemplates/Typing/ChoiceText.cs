using System.Text.Json.Nodes;

namespace MdTemplates.Typing;

/// <summary>Reads one of a few values as people type it.</summary>
internal static class ChoiceText
{
    /// <summary>An <c>x</c> is left out: it ticks a box for some and crosses it out for others.</summary>
    public static JsonNode? ReadBoolean(string text) => text.TrimEnd('\uFE0F').ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "Y" or "ON" or "✓" or "✔" or "☑" or "✅" or "[X]" => true,
        "FALSE" or "NO" or "N" or "OFF" or "✗" or "✘" or "✕" or "✖" or "❌" or "☐" or "[ ]" => false,
        _ => null,
    };

    /// <summary>The value as it is stored wins; otherwise case and the marks between words do not count, if that leaves one value.</summary>
    public static JsonNode? Read(string text, DataType type)
    {
        if (ReadOne(text, type) is { } one)
        {
            return one;
        }

        // Only a C# enum of flags can hold several names.
        var names = text.Split(',').Select(name => ReadOne(name.Trim(), type)?.ToString()).ToList();
        var isFlags = type is ClrType clr && (Nullable.GetUnderlyingType(clr.Info.Type) ?? clr.Info.Type).IsDefined(typeof(FlagsAttribute), inherit: false);
        return isFlags && !names.Contains(null) ? string.Join(", ", names) : (JsonNode?)null;
    }

    private static JsonNode? ReadOne(string text, DataType type)
    {
        var matches = type.Choices.Where(choice => choice.Value.ToString() == text).ToList();
        if (matches.Count == 0)
        {
            var folded = Folded(text);
            matches = [.. type.Choices.Where(choice => Folded(choice.Name) == folded || Folded(choice.Value.ToString()) == folded)];
        }

        return matches.DistinctBy(choice => choice.Value.ToString()).ToList() is [var only] ? only.Value.DeepClone() : null;
    }

    // A hyphen next to a digit may be a sign or a range, and stays.
    private static string Folded(string name) =>
        name.Any(char.IsDigit) ? name.ToUpperInvariant() : string.Concat(name.Where((c, at) => at == 0 || at == name.Length - 1 || c is not (' ' or '_' or '-'))).ToUpperInvariant();
}
