using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace MdTemplates.Files.Storage;

/// <summary>The system calls that .NET lacks, or whose failures it hides. Not for Windows.</summary>
internal static class Posix
{
    /// <summary>Leaves an owner or a group as it is.</summary>
    public const uint Same = uint.MaxValue;

    private const int Interrupted = 4;
    private const int Invalid = 22;
    private const int Exclusive = 2;
    private const int WithoutWaiting = 4;
    private const int Release = 8;

    public static bool IsPresent => OperatingSystem.IsLinux() || OperatingSystem.IsMacOS();

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    private static int Unsupported => OperatingSystem.IsLinux() ? 95 : 45;

    private static int CloseOnExec => OperatingSystem.IsLinux() ? 0x80000 : 0x1000000;

    /// <summary>Null for a folder that is missing or may not be listed.</summary>
    public static SafeFileHandle? OpenFolder(string path) =>
        Open(Terminated(path), CloseOnExec) is >= 0 and var number ? new SafeFileHandle(number, ownsHandle: true) : null;

    /// <summary>False while another has the lock; null where the file system has no locks.</summary>
    public static bool? TryLock(SafeFileHandle file)
    {
        var error = ErrorOf(() => Flock(NumberOf(file), Exclusive | WithoutWaiting));
        return error == 0 ? true : error == WouldBlock ? false : null;
    }

    // Closing would not do while a child process that is just starting has a copy of the handle.
    public static void Unlock(SafeFileHandle file) => ErrorOf(() => Flock(NumberOf(file), Release));

    /// <exception cref="IOException">The disk did not take the data. A file system that cannot sync at all is no fault.</exception>
    public static void Sync(SafeFileHandle file)
    {
        var error = ErrorOf(() => Fsync(NumberOf(file)));
        if (error != 0 && error != Invalid && error != Unsupported)
        {
            throw new IOException($"{Marshal.GetPInvokeErrorMessage(error)}.");
        }
    }

    public static bool TrySetOwner(SafeFileHandle file, uint user, uint group) => ErrorOf(() => Fchown(NumberOf(file), user, group)) == 0;

    /// <summary>Null where the system does not tell.</summary>
    public static (uint User, uint Group)? OwnerOf(string path)
    {
        const int CurrentFolder = -100;
        const uint UserAndGroup = 0x18;

        // Linux lays out stat differently for each processor, and statx the same for all.
        var (name, status) = (Terminated(path), new uint[64]);
        try
        {
            if (OperatingSystem.IsLinux())
            {
                return Statx(CurrentFolder, name, 0, UserAndGroup, status) == 0 ? (status[5], status[6]) : null;
            }

            var result = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? StatOnIntel(name, status) : Stat(name, status);
            return result == 0 ? (status[4], status[5]) : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    private static int ErrorOf(Func<int> call)
    {
        int error;
        do
        {
            error = call() == 0 ? 0 : Marshal.GetLastPInvokeError();
        }
        while (error == Interrupted);

        return error;
    }

    private static int NumberOf(SafeFileHandle file) => (int)file.DangerousGetHandle();

    private static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + '\0');

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "flock", SetLastError = true)]
    private static extern int Flock(int file, int operation);

    [DllImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static extern int Fsync(int file);

    [DllImport("libc", EntryPoint = "fchown", SetLastError = true)]
    private static extern int Fchown(int file, uint user, uint group);

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint fields, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "stat")]
    private static extern int Stat(byte[] path, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "stat$INODE64")]
    private static extern int StatOnIntel(byte[] path, [Out] uint[] status);
}
