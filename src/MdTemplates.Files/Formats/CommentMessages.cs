using MdTemplates.Messages;

namespace MdTemplates.Files.Formats;

/// <summary>Why a comment cannot be written.</summary>
internal static class CommentMessages
{
    public static readonly Evidence NoPlace = new(
        0.5, "the data file has no place for a comment there", "MDT630", "A comment stands above a YAML or TOML key that starts its own line.");

    public static readonly Evidence ControlCharacter = new(0.5, "a comment cannot hold a control character", "MDT630", "Remove it.");

    public static FileException NotSaved(string file, string path, Evidence reason) =>
        FileMessages.New(631, file, $"The comment of {path} cannot be saved, because {reason.Reason}. Nothing was written. {reason.Advice}");
}
