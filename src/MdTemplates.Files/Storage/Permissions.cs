using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace MdTemplates.Files.Storage;

/// <summary>Gives a draft the mode, group and owner of the file that it replaces. On Windows the replacing itself does that.</summary>
[UnsupportedOSPlatform("windows")]
internal static class Permissions
{
    private const UnixFileMode OfGroup = UnixFileMode.GroupRead | UnixFileMode.GroupWrite | UnixFileMode.GroupExecute;

    /// <exception cref="IOException">The group cannot be kept, and decides who may read the file.</exception>
    public static void Copy(string path, string draft, SafeFileHandle handle)
    {
        var mode = File.GetUnixFileMode(path);
        if (!Posix.IsPresent || Posix.OwnerOf(path) is not var (user, group))
        {
            File.SetUnixFileMode(handle, mode);
            return;
        }

        var keepsGroup = Posix.TrySetOwner(handle, Posix.Same, group) || Posix.OwnerOf(draft)?.Group == group;
        File.SetUnixFileMode(handle, keepsGroup ? mode : ForAnotherGroup(mode));

        // Only root may give a file away, and that comes last, since it may end our right to change the mode.
        Posix.TrySetOwner(handle, user, Posix.Same);
    }

    /// <summary>The writer's own group gets no more than everybody has.</summary>
    public static UnixFileMode ForAnotherGroup(UnixFileMode mode) =>
        mode.HasFlag(UnixFileMode.GroupRead) == mode.HasFlag(UnixFileMode.OtherRead)
            ? (mode & ~OfGroup) | (mode & OfGroup & (UnixFileMode)((int)mode << 3))
            : throw new IOException("its group decides who may read it, and only a member can keep that group. Join or change it.");
}
