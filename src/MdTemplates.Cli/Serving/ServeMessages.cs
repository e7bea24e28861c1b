namespace MdTemplates.Cli.Serving;

/// <summary>The errors of <c>mdt serve</c>, MDT660 to MDT679.</summary>
internal static class ServeMessages
{
    public static ToolException NoPort(int port, string cause) =>
        New(660, $"Cannot listen on port {port}: {cause.TrimEnd('.')}. Give another --port, or leave it out to take any free one.");

    public static Diagnostic NoBrowser() =>
        new("MDT661", DiagnosticSeverity.Warning, "No browser could be started. Open the address yourself.", default);

    public static ToolException Refused() => New(662, "This request is refused. Open the whole address that mdt serve printed when it last started.");

    public static ToolException BadRequest(string problem) => New(663, $"The request cannot be read: {problem}");

    private static ToolException New(int code, string message) => new("mdt", new Diagnostic($"MDT{code}", DiagnosticSeverity.Error, message, default));
}
