using System.Text;

namespace MdTemplates.Cli.Tests;

/// <summary>A temporary folder in which the tool runs in-process.</summary>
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
        var console = new ToolConsole(input, output, error) { Folder = Folder, OutputIsTerminal = IsTerminal, Variable = Variables.GetValueOrDefault };
        var code = Tool.Run(arguments, console);
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
