using System.Text.Json.Nodes;
using MdTemplates.Cli.Json;

namespace MdTemplates.Cli.Files;

/// <summary>A file of data, which is saved in the form it was found in. Commands know nothing of its format.</summary>
internal sealed class DataFile
{
    private readonly InputFile file;
    private readonly ToolConsole console;

    private DataFile(InputFile file, ToolConsole console)
    {
        this.file = file;
        this.console = console;
        var data = JsonParser.Parse(file.Text, file.Name);
        Data = data is JsonObject or JsonArray ? data : throw Failures.NotData(file.Name, JsonParser.Describe(data));
    }

    public JsonNode Data { get; }

    public static DataFile Read(string argument, ToolConsole console) => new(InputFile.Read(argument, console), console);

    /// <summary>Returns false, and leaves the file alone, if it holds this data already.</summary>
    public bool Save(JsonNode data)
    {
        // Texts are compared because DeepEquals overlooks the order of keys and the spelling of numbers.
        var layout = JsonLayout.Of(file.Text);
        var text = JsonPrinter.Print(data, layout);
        if (text == JsonPrinter.Print(Data, layout))
            return false;

        new OutputFile(file.Name, console).Write(file.Encoding.Encode(text), expected: file.Bytes);
        return true;
    }
}
