using MdTemplates.Files;
using MdTemplates.Messages;

namespace MdTemplates.Cli;

/// <summary>The catalogue of the tool's own errors, MDT401 to MDT429. A code keeps its meaning in every release.</summary>
internal static class Failures
{
    private const string Tool = "mdt";

    public static ToolException Usage(string problem, string? command = null) =>
        New(401, Tool, command is null ? problem : $"{problem} Run '{command} --help' for the usage.");

    public static ToolException InputTwice(string first, string second) =>
        New(409, Tool, $"'-' is given for both {first} and {second}, but standard input can be read only once. Name a file for one of them.");

    public static ToolException WriteToInput() =>
        New(410, Tool, "--write cannot save DATA that comes from standard input. Name a file, or use --json to print the new data.");

    public static ToolException NoSuchChange(string document, string option, string path) =>
        New(411, document, $"{option} '{path}' names no change. Run the command without it to see the paths of the changes.");

    public static ToolException OutputIsInput(string file, string role) =>
        New(412, file, $"This file is also the command's {role}, and would be overwritten. Give -o another name.");

    public static ToolException BaseOverwrites(string file, string problem) => New(412, file, $"{problem}. Give the base another path.");

    public static ToolException BadRequest(string problem) => New(415, Tool, problem);

    public static ToolException LongRequest(int limit) =>
        New(416, Tool, $"The line is longer than the limit of {limit} bytes. Send one request a line, or raise --max-line-bytes.");

    public static ToolException NoModel(string problem) => New(420, Tool, $"--ai needs a server and a model, and {problem}");

    /// <summary>Any exception, as something to tell the user.</summary>
    public static ToolException Of(Exception exception) => exception switch
    {
        ToolException known => known,
        FileException file => new ToolException(file.File, file.Diagnostics),
        _ when IdentityMessages.FaultInOptions(exception) is { } fault => Usage(fault),
        _ => Unexpected(exception),
    };

    private static ToolException Unexpected(Exception exception) =>
        New(429, Tool, $"mdt failed with {exception.GetType().Name}: {exception.Message} This is a fault in mdt; please report it with the input.");

    private static ToolException New(int code, string source, string message, SourceSpan place = default) =>
        new(source, new Diagnostic($"MDT{code}", DiagnosticSeverity.Error, message, place));
}
