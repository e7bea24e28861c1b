using MdTemplates.Files.Projects.Watching;

namespace MdTemplates.Cli.Serving;

/// <summary>Watches a few files by looking at them, which works wherever they are.</summary>
internal sealed class FileWatch(params string[] paths) : IWatch
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(300);

    private FileStamp[] known = Stamps(paths);

    public void Wait(CancellationToken stop)
    {
        var before = known;
        while (known.SequenceEqual(before))
        {
            stop.WaitHandle.WaitOne(Pause);
            stop.ThrowIfCancellationRequested();
            known = Stamps(paths);
        }
    }

    private static FileStamp[] Stamps(string[] paths) => Array.ConvertAll(paths, path => FileStamp.Of(new FileInfo(path)));
}
