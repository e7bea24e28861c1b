using System.Text.Json.Nodes;

namespace MdTemplates.Files.Views;

/// <summary>An entity as the store has it. Its data is not to be changed.</summary>
internal sealed record Entity(string Type, string Id, JsonObject Data)
{
    /// <summary>The id as links spell it: a number stays a number.</summary>
    public JsonNode Reference() => Links.IdOf(Data) == Id ? Data[Links.Id]!.DeepClone() : Id;

    /// <summary>A copy of the data that always has the id.</summary>
    public JsonObject Row()
    {
        var row = Data.DeepClone().AsObject();
        row[Links.Id] = Reference();
        return row;
    }
}
