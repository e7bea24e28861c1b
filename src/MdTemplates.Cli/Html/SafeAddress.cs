namespace MdTemplates.Cli.Html;

/// <summary>Decides which addresses a link or an image may have.</summary>
internal static class SafeAddress
{
    public static bool IsLink(string address) => SchemeOf(address) is null or "HTTP" or "HTTPS" or "MAILTO" or "TEL";

    public static bool IsImage(string address) => SchemeOf(address) is null or "HTTP" or "HTTPS";

    public static bool IsRemote(string address) => SchemeOf(address) is not null || Visible(address) is ['/' or '\\', '/' or '\\', ..];

    // Browsers skip white space and control characters when they look for a scheme.
    private static string Visible(string address) => string.Concat(address.Where(each => each > ' '));

    private static string? SchemeOf(string address)
    {
        var visible = Visible(address);
        var end = visible.AsSpan().IndexOfAny(":/?#");
        return end >= 0 && visible[end] == ':' ? visible[..end].ToUpperInvariant() : null;
    }
}
