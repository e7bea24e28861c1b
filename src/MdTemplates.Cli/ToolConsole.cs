using System.Text;

namespace MdTemplates.Cli;

/// <summary>All that the tool takes from its process, so that a test can stand in for the process.</summary>
internal sealed record ToolConsole(Stream Input, Stream Output, Stream Error)
{
    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    /// <summary>Ends a watch, as Ctrl-C does.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>The folder that relative file names start from; empty for the process's own.</summary>
    public string Folder { get; init; } = "";

    public Func<string, string?> Variable { get; init; } = _ => null;

    public bool UsesColour => OutputIsTerminal && string.IsNullOrEmpty(Variable("NO_COLOR")) && Variable("TERM") != "dumb";

    public static ToolConsole OfThisProcess()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
            Console.OutputEncoding = Encoding.UTF8;

        return new ToolConsole(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
            Variable = Environment.GetEnvironmentVariable,
        };
    }

    /// <summary>The path that a file argument names.</summary>
    public string FullPath(string argument) => argument.Length > 0 ? Path.Combine(Folder, argument) : throw Failures.Usage("A file name is empty.");
}
