using System.Diagnostics;
using System.Text;
using MdTemplates.Files.Storage;

namespace MdTemplates.Cli.Tests;

/// <summary>A temporary folder in which the tool runs: in-process, or as the program that <c>MDT_TEST_PROGRAM</c> names.</summary>
internal sealed class Workspace : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("mdt-").FullName;

    public byte[] Input { get; set; } = [];

    public bool IsTerminal { get; set; }

    public Dictionary<string, string> Variables { get; } = [];

    public IEnumerable<string> Names => Directory.GetFileSystemEntries(Folder).Select(path => Path.GetFileName(path)).Order();

    public string this[string name]
    {
        get => Encoding.UTF8.GetString(File.ReadAllBytes(PathOf(name)));
        set => File.WriteAllText(PathOf(name), value);
    }

    public string PathOf(string name) => Path.Join(Folder, name);

    /// <summary>Runs a command whose words hold no spaces.</summary>
    public Outcome Run(string line) => Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public Outcome Run(string[] arguments)
    {
        using MemoryStream input = new(Input), output = new(), error = new();

        // Another process would see neither the pretended terminal nor an injected failure.
        var code = Environment.GetEnvironmentVariable("MDT_TEST_PROGRAM") is { } program && !IsTerminal && AtomicFile.BeforeStep.Value is null
            ? Run(new ProcessStartInfo(program, arguments), output, error)
            : Tool.Run(arguments, new ToolConsole(input, output, error) { Folder = Folder, OutputIsTerminal = IsTerminal, Variable = Variables.GetValueOrDefault });
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private int Run(ProcessStartInfo start, Stream output, Stream error)
    {
        (start.WorkingDirectory, start.RedirectStandardInput, start.RedirectStandardOutput, start.RedirectStandardError) = (Folder, true, true, true);
        start.Environment.Clear();
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;

        using var process = Process.Start(start)!;
        Task[] copies = [process.StandardOutput.BaseStream.CopyToAsync(output), process.StandardError.BaseStream.CopyToAsync(error)];
        process.StandardInput.BaseStream.Write(Input);
        process.StandardInput.Close();
        Task.WaitAll(copies);
        process.WaitForExit();
        return process.ExitCode;
    }
}
