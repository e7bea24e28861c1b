using MdTemplates.Files.Storage;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Configuration;

/// <summary>Reads included files from the first file's folder and below, and no others, wherever symbolic links lead.</summary>
/// <param name="first">The file that is being loaded.</param>
/// <param name="reading">Told each path, from that folder, before it is read.</param>
internal sealed class Includes(SettingsFile first, Action<string>? reading)
{
    public SettingsFile Read(string path, SettingsFile from, int offset)
    {
        FileException Refusal(string cause) => SettingsMessages.CannotInclude(from, offset, path, cause);

        if (first.Path is null || from.Path is null)
        {
            throw Refusal("these settings are not in a file, so they have no folder.");
        }

        try
        {
            var folder = RealPath.Of(Path.GetDirectoryName(first.Path)!);
            var written = Path.Combine(RealPath.Of(Path.GetDirectoryName(from.Path)!), path);
            var real = RealPath.Of(written);
            if (!RealPath.IsInside(real, folder))
            {
                throw Refusal("it leads out of the settings' folder. Keep included files, and the targets of their links, inside it.");
            }

            // A link may come to lead elsewhere, and its target may change.
            foreach (var each in new[] { Path.GetFullPath(written), real }.Where(each => RealPath.IsInside(each, folder)))
            {
                reading?.Invoke(Path.GetRelativePath(folder, each));
            }

            var name = Path.Join(Path.GetDirectoryName(first.Name), Path.GetRelativePath(folder, real));
            return new SettingsFile((TextFile.TryRead(real, name) ?? throw Refusal("there is no such file.")).Text, name, real);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal(error.Message);
        }
    }
}
