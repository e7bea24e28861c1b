using MdTemplates.Messages;

namespace MdTemplates.Files.Configuration;

/// <summary>What can be wrong with Markdown settings.</summary>
internal static class SettingsMessages
{
    private const string AsText = "To keep it as text, put it in backticks.";

    public static FileException Repeated(SettingsFile file, Setting second, Setting first) =>
        New(550, file, second.Offset, $"The key {Quote.Of(second.Key.AsSpan())} is also given on line {file.Place(first.Offset).Line}. Rename or remove one of them.");

    public static FileException NoKey(SettingsFile file, int offset) =>
        New(551, file, offset, "This cannot be a key. Give it a letter or a digit; one in backticks must have no colon.");

    public static FileException ValueAndMembers(SettingsFile file, int offset) =>
        New(551, file, offset, "This item has both a value and something indented below it. Remove one, or give the value an item of its own.");

    public static FileException NoBullet(SettingsFile file, int offset) =>
        New(551, file, offset, "This looks like a setting, but would be a part of the item above. Start it with \"- \", or join the two lines.");

    public static FileException OpenDescription(SettingsFile file, int offset) =>
        New(551, file, offset, "This description is never closed. End it with a line @description-end, before any other starts.");

    public static FileException StrayDescriptionEnd(SettingsFile file, int offset) =>
        New(551, file, offset, "This closes no description. Put a line @description-start above it, or remove it.");

    public static FileException UnknownDirective(SettingsFile file, int offset) =>
        New(551, file, offset, "Expected @description-start, @description-start-replace or @description-end, alone on its line.");

    public static FileException DirectiveAsText(SettingsFile file, int offset) =>
        New(551, file, offset, "This line is read as text, which leaves a description unpaired. Close any code that it stands in, and remove its indentation.");

    public static FileException Malformed(SettingsFile file, int offset) =>
        New(552, file, offset, $"Expected {{{{a.path}}}}, or includeSettings, includeTextFile or append with its arguments. {AsText}");

    public static FileException Unknown(SettingsFile file, int offset, string path) =>
        New(553, file, offset, $"There is no setting {Quote.Of(path.AsSpan())}. A path starts at the top of its file, as in server.port. {AsText}");

    public static FileException Cycle(SettingsFile file, int offset, IEnumerable<string> chain) =>
        New(554, file, offset, $"This depends on itself: {string.Join(" -> ", chain.Select(link => Quote.Of(link.AsSpan())))}. Remove one of these links.");

    public static FileException NotText(SettingsFile file, int offset) =>
        New(555, file, offset, "This gives a group of settings, where text is expected. Name one of them, or make this the whole value of an item.");

    public static FileException TooMuch(SettingsFile file, int offset, string limit) =>
        New(556, file, offset, $"The settings {limit}. Simplify them.");

    public static FileException CannotInclude(SettingsFile file, int offset, string path, string cause) =>
        New(557, file, offset, $"{Quote.Of(path.AsSpan())} cannot be included: {cause}");

    private static FileException New(int code, SettingsFile file, int offset, string message) => FileMessages.New(code, file.Name, message, file.Place(offset));
}
