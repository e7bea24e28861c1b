using System.Runtime.Versioning;
using MdTemplates.Files;
using MdTemplates.Files.Storage;
using Microsoft.Win32.SafeHandles;

namespace MdTemplates.Tests.Files.Storage;

public sealed class DurabilityTests : IDisposable
{
    private readonly Folder folder = new() { ["d.yaml"] = "port: Voe\n" };

    private string Path => folder.PathOf("d.yaml");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_write_in_the_middle_of_another_leaves_that_ones_draft_alone()
    {
        AtomicFile.BeforeStep.Value = step =>
        {
            if (step == "rename first")
                AtomicFile.Overwrite(Path, "second", "second"u8.ToArray());
        };

        AtomicFile.Overwrite(Path, "first", "first"u8.ToArray());

        Assert.Equal("first", folder["d.yaml"]);
        Assert.Equal([Path], Directory.GetFiles(folder.Root));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_lock_lets_one_in_at_a_time_and_leaves_nothing(bool isOnFile)
    {
        Action<string, Action> hold = isOnFile ? FolderLock.OnFile : FolderLock.Hold;
        var count = 0;
        void Add()
        {
            var seen = count;
            Thread.Sleep(1);
            count = seen + 1;
        }

        var threads = Enumerable.Range(0, 20).Select(_ => new Thread(() => hold(folder.Root, Add))).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        Assert.Equal(20, count);
        Assert.Equal([Path], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_replacement_that_stops_halfway_is_finished()
    {
        FailWithoutFile("move");

        Save();

        Assert.Equal("port: Ness\n", folder["d.yaml"]);
        Assert.Equal([Path], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_draft_that_is_the_only_copy_is_kept_and_named()
    {
        FailWithoutFile("move", "restore");

        var fault = Assert.Throws<FileException>(Save).Diagnostics[0];

        var draft = Assert.Single(Directory.GetFiles(folder.Root));
        Assert.Equal(("MDT439", "port: Ness\n"), (fault.Code, File.ReadAllText(draft)));
        Assert.Contains(System.IO.Path.GetFileName(draft), fault.Message);
    }

    [Fact]
    public void Only_an_old_draft_whose_file_is_there_is_cleared_away()
    {
        string[] drafts = [Drafts.NewFor(Path), Drafts.NewFor(folder.PathOf("gone.yaml")), Drafts.NewFor(Path)];
        Array.ForEach(drafts, draft => File.WriteAllText(draft, "x"));
        Array.ForEach(drafts[..2], draft => File.SetLastWriteTimeUtc(draft, DateTime.UtcNow.AddHours(-1)));

        Save();

        Assert.Equal([false, true, true], drafts.Select(File.Exists));
    }

    [Fact]
    public void A_failed_fsync_is_an_error()
    {
        Assert.SkipUnless(Posix.IsPresent, "Windows reports it by itself.");
        using var closed = new SafeFileHandle(int.MaxValue, ownsHandle: false);

        Assert.Throws<IOException>(() => Posix.Sync(closed));
    }

    [Fact]
    public void A_folder_that_cannot_be_synced_is_an_error()
    {
        AtomicFile.BeforeStep.Value = step => _ = step.StartsWith("sync", StringComparison.Ordinal) ? throw new IOException("I/O error.") : 0;

        Assert.Equal("MDT438", Assert.Throws<FileException>(Save).Diagnostics[0].Code);
    }

    [Fact]
    public void A_batch_syncs_a_new_folder_and_its_parent_once()
    {
        var syncs = 0;
        AtomicFile.BeforeStep.Value = step => _ = step.StartsWith("sync", StringComparison.Ordinal) ? Interlocked.Increment(ref syncs) : 0;
        using var batch = new WriteBatch();

        Parallel.For(0, 8, number => AtomicFile.Create(folder.PathOf($"docs/{number}.md"), "page", [1]));
        WriteBatch.Flush();

        Assert.Equal(2, syncs);
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void A_file_keeps_its_mode_group_and_owner()
    {
        Assert.SkipUnless(Posix.IsPresent, "These are Unix's permissions.");
        using (var handle = File.OpenHandle(Path))
            Assert.SkipUnless(Posix.TrySetOwner(handle, 4321, 8765), "Only root can give a file away.");
        File.SetUnixFileMode(Path, Mode("660"));

        Save();

        Assert.Equal((4321u, 8765u), Posix.OwnerOf(Path));
        Assert.Equal((Mode("660"), "port: Ness\n"), (File.GetUnixFileMode(Path), folder["d.yaml"]));
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void Another_group_gains_no_right_and_no_reader_is_shut_out()
    {
        Assert.Equal(Mode("644"), Permissions.ForAnotherGroup(Mode("664")));
        Assert.Equal(Mode("666"), Permissions.ForAnotherGroup(Mode("666")));
        Assert.Throws<IOException>(() => Permissions.ForAnotherGroup(Mode("640")));
    }

    private static UnixFileMode Mode(string octal) => (UnixFileMode)Convert.ToInt32(octal, 8);

    private void Save() => DataFile.Load(Path).Save(Page.Json("""{"port":"Ness"}"""));

    // As Windows does with its error 1176.
    private void FailWithoutFile(params string[] steps) => AtomicFile.BeforeStep.Value = step =>
    {
        if (steps.Contains(step.Split(' ')[0]))
        {
            File.Delete(Path);
            throw new IOException("Unable to move the replacement file.");
        }
    };
}
