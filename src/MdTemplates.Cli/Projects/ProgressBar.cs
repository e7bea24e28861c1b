using System.Diagnostics;
using System.Text;

namespace MdTemplates.Cli.Projects;

/// <summary>A line that appears once a run has taken longer than <paramref name="delay"/>, and is erased at its end.</summary>
internal sealed class ProgressBar(Stream terminal, TimeSpan delay) : IDisposable
{
    private const int Width = 30;
    private const string Erase = "\r\e[K";

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private int percent = -1;

    public void Show(int done, int total)
    {
        lock (clock)
        {
            if (clock.Elapsed < delay || done * 100 / total <= percent)
                return;

            percent = done * 100 / total;
            Write($"{Erase}[{new string('#', Width * percent / 100),-Width}] {done}/{total}");
        }
    }

    public void Dispose()
    {
        if (percent >= 0)
            Write(Erase);
    }

    private void Write(string text)
    {
        terminal.Write(Encoding.UTF8.GetBytes(text));
        terminal.Flush();
    }
}
