using MdTemplates.Files;

namespace MdTemplates.Cli.Agents;

/// <summary>Why a call has no result, MDT680 to MDT689. Its message is the only one of an exception that an agent may see.</summary>
internal sealed class AgentRefusal(string code, string message) : Exception(message)
{
    public const string AskForStatus = "Ask a person to run 'mdt status', which has the details.";

    public string Code => code;

    public static AgentRefusal BadArgument(string message) => new("MDT680", message);

    public static AgentRefusal UnknownVersion() => new(
        "MDT681",
        "The version is missing, used up, too old or another document's, so nothing was stored. Call read_document, and edit the page that it gives.");

    public static AgentRefusal BadReplacement(string message) => new("MDT682", message);

    public static AgentRefusal Interrupted() =>
        new("MDT683", $"Saving failed, perhaps after the data was written. Read the document to see whether it has your edit. {AskForStatus}");

    /// <summary>Keeps only the code of another exception. Its text may quote a data file, and even that file's name is not on the page.</summary>
    public static AgentRefusal Of(Exception exception) => exception switch
    {
        AgentRefusal own => own,
        FileException { Diagnostics: [var first, ..] } => Of(first.Code),
        TemplateException { Diagnostics: [var first, ..] } => Of(first.Code),
        DocumentException { Diagnostics: [var first, ..] } => new(first.Code, "The page is too long, or is nested too deeply. Nothing was stored."),
        _ => new("MDT684", $"The call failed. {AskForStatus}"),
    };

    /// <summary>Whether a save that ends so has certainly written nothing.</summary>
    public static bool PrecedesWriting(Exception exception) =>
        exception is FileException { Diagnostics: [{ Code: "MDT449" or "MDT650" or "MDT651" or "MDT653" or "MDT654" }, ..] };

    private static AgentRefusal Of(string code) => new(code, code switch
    {
        "MDT449" => "Another run is writing to the project, so nothing was stored. Try again.",
        "MDT650" or "MDT651" => "The data changed just now, so nothing was stored. Send the edit again.",
        "MDT653" => "The template changed since this version was read, so nothing was stored. Read the document again, and edit that page.",
        "MDT654" => "There is no such document, or its data is gone or cannot be read. Call list_documents for the names.",
        "MDT431" => "The data file's encoding lacks a character of the new text, so nothing was stored. Use plainer characters.",
        "MDT432" => "The data file cannot take this change in place, so nothing was stored. A person must make it in the data.",
        _ => $"One of the project's files cannot be used, and no edit of the page mends that. {AskForStatus}",
    });
}
