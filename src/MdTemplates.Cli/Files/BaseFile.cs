using System.Text.Json.Nodes;
using MdTemplates.Files;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;
using MdTemplates.Files.Views;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Cli.Files;

/// <summary>The file that keeps the data of a view's page. Writing it must harm no entity, nor any other file of the user's.</summary>
internal sealed class BaseFile(string name, string storeFolder, ToolConsole console)
{
    private readonly string path = Resolved(console.FullPath(name), name);

    /// <summary>False for a pipe or a device too, which look like empty files.</summary>
    public bool HasContent => new FileInfo(path) is { Exists: true, Length: > 0 };

    private string Folder => Path.GetDirectoryName(path) ?? path;

    private bool IsBesideEntities => Path.GetDirectoryName(Folder) == Resolved(storeFolder, storeFolder);

    public void RefuseEntity(EntityView view)
    {
        if (IsBesideEntities && view.Reads(Path.GetFileName(Folder)) && !Path.GetFileName(path).StartsWith('.'))
            throw Failures.BaseOverwrites(name, "This is in a folder of the view's entities");
    }

    /// <summary>Only an earlier base may be overwritten. Where an entity of another type could be, that is one for the same id.</summary>
    public void RefuseOtherContent(string id)
    {
        if (HasContent && (StoredId() is not { } stored || (IsBesideEntities && stored != id)))
            throw Failures.BaseOverwrites(name, "This file is not an earlier base, and would be overwritten");
    }

    public void Write(JsonObject data) => new OutputFile(name, console).Write(JsonPrinter.Print(data, JsonLayout.Indented));

    private static string Resolved(string path, string name)
    {
        try
        {
            return Path.TrimEndingDirectorySeparator(RealPath.Of(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FileMessages.Unreadable(name, error.Message);
        }
    }

    private string? StoredId()
    {
        var text = "";
        try
        {
            text = TextFile.Read(path, name).Text;
            return Links.IdOf(JsonParser.Parse(text, name) as JsonObject);
        }
        catch (FileException)
        {
            return Conflicts.In(text, name) is { } conflict ? throw conflict : null;
        }
    }
}
