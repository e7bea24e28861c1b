using System.Globalization;

namespace MdTemplates.Files;

/// <summary>The names of cultures in settings, flags and requests.</summary>
internal static class CultureName
{
    /// <summary>What a name that gives no culture should have been, to follow "expected".</summary>
    public static string Expected => HasCultures
        ? "the name of a culture, such as en-US or de-DE"
        : "no culture, since .NET runs without their data here (install ICU, and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT)";

    // Without ICU, .NET can be set to give the invariant culture under every name.
    private static bool HasCultures => Find("de-DE")?.NumberFormat.NumberDecimalSeparator == ",";

    /// <summary>Null for a name that this machine has no data for.</summary>
    public static CultureInfo? Parse(string? name)
    {
        // .NET reads what follows an underscore as a sort order, and so takes de_CH for de.
        var isTag = name is { Length: > 0 } && name.All(each => char.IsAsciiLetterOrDigit(each) || each == '-');
        return isTag && HasCultures && Find(name!) is { Name.Length: > 0 } culture ? culture : null;
    }

    private static CultureInfo? Find(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }
}
