using System.Text.Json.Nodes;

namespace MdTemplates.Files.Configuration;

/// <summary>Bounds what references and includes add to one load: a few lines that refer to each other can double forever.</summary>
internal sealed class Expansion
{
    private const int MaxCharacters = 10_000_000;
    private const int CharactersPerValue = 50;

    // Both keep recursion far from the end of the stack.
    private const int MaxChain = 100;
    private const int MaxHeight = 64;

    private long characters;
    private int chain;

    public void Charge(int length, SettingsFile file, int offset)
    {
        characters += length + CharactersPerValue;
        if (characters > MaxCharacters)
        {
            throw SettingsMessages.TooMuch(file, offset, "expand to more than ten million characters");
        }
    }

    public JsonNode Copy(JsonNode value, SettingsFile file, int offset)
    {
        Weigh(value, MaxHeight, file, offset);
        return value.DeepClone();
    }

    /// <summary>Works out something that the current setting waits for.</summary>
    public JsonNode Follow(SettingsFile file, int offset, Func<JsonNode> resolve)
    {
        if (++chain > MaxChain)
        {
            throw SettingsMessages.TooMuch(file, offset, $"nest or wait for each other more than {MaxChain} deep");
        }

        var value = resolve();
        chain--;
        return value;
    }

    private void Weigh(JsonNode value, int room, SettingsFile file, int offset)
    {
        if (room < 0)
        {
            throw SettingsMessages.TooMuch(file, offset, "nest too deeply");
        }

        Charge(value is JsonValue ? value.GetValue<string>().Length : 0, file, offset);
        foreach (var (key, member) in value as JsonObject ?? [])
        {
            characters += key.Length;
            Weigh(member!, room - 1, file, offset);
        }

        foreach (var element in value as JsonArray ?? [])
        {
            Weigh(element!, room - 1, file, offset);
        }
    }
}
