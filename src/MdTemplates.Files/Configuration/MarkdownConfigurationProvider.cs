using System.Text.Json.Nodes;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax.Composition;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Primitives;

namespace MdTemplates.Files.Configuration;

/// <summary>Serves a Markdown file's settings. FileConfigurationProvider will not do: it watches one file, and drops its settings when a reload fails.</summary>
internal sealed class MarkdownConfigurationProvider(MarkdownConfigurationSource source) : ConfigurationProvider, IDisposable
{
    // Also the lock that makes loads take turns.
    private readonly Dictionary<string, IDisposable> watches = [];
    private readonly string path = source.Path!;
    private bool isDisposed;

    public override void Load() => Load(isReload: false);

    public override string ToString() => $"{nameof(MarkdownConfigurationProvider)} for '{path}'";

    public void Dispose()
    {
        List<IDisposable> ended;
        lock (watches)
        {
            (isDisposed, ended) = (true, [.. watches.Values]);
        }

        // Outside the lock, since ending a watch waits for its reload.
        ended.ForEach(watch => watch.Dispose());
    }

    private static IEnumerable<KeyValuePair<string, string?>> Flatten(string key, JsonNode? value) => value switch
    {
        JsonObject { Count: > 0 } members => members.SelectMany(member => Flatten($"{key}:{member.Key}", member.Value)),
        JsonArray items => items.SelectMany((item, index) => Flatten($"{key}:{index}", item)),
        _ => [new(key, (value as JsonValue)?.GetValue<string>())],
    };

    private void Load(bool isReload)
    {
        try
        {
            lock (watches)
            {
                if (isDisposed)
                {
                    return;
                }

                Data = new Dictionary<string, string?>(Read().SelectMany(member => Flatten(member.Key, member.Value)), StringComparer.OrdinalIgnoreCase);
            }
        }
        catch (Exception error) when (error is FileException or IOException)
        {
            var context = new FileLoadExceptionContext { Exception = error };
            source.OnLoadException?.Invoke(context);
            if (isReload || context.Ignore)
            {
                return;
            }

            throw;
        }

        OnReload();
    }

    private JsonObject Read()
    {
        Watch(path);
        var found = source.FileProvider!.GetFileInfo(path);
        if (!found.Exists)
        {
            return source.Optional ? [] : throw FileMessages.MissingFile(found.PhysicalPath ?? path);
        }

        var file = found.PhysicalPath is { } physical ? TextFile.Read(physical, physical) : new TextFile(path, null, BytesOf(found.CreateReadStream()));
        return MarkdownSettings.Load(file.Text, file.Name, file.Path, included => Watch(Path.Join(Path.GetDirectoryName(path), included)));
    }

    private static byte[] BytesOf(Stream stream)
    {
        using (stream)
        {
            return BoundedBytes.Read(stream);
        }
    }

    private void Watch(string file)
    {
        if (source.ReloadOnChange && !watches.ContainsKey(file))
        {
            watches[file] = ChangeToken.OnChange(() => source.FileProvider!.Watch(file), Reload);
        }
    }

    private void Reload()
    {
        // Lets an editor finish writing.
        Thread.Sleep(source.ReloadDelay);
        Load(isReload: true);
    }
}
