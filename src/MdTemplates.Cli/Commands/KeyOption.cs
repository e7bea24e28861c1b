using System.CommandLine;
using MdTemplates.Files;

namespace MdTemplates.Cli.Commands;

/// <summary>The option <c>--key</c>, which names the fields that tell a list's items apart.</summary>
internal sealed class KeyOption : Option<string[]>
{
    public KeyOption()
        : base("--key")
    {
        HelpName = "PATH=FIELDS";
        Description = "The fields that tell the items of a list apart, as in variants=color,size or teams[].members=name. Repeatable.";
    }

    /// <summary>Null when the option is not given.</summary>
    public Dictionary<string, IReadOnlyList<string>>? Read(ParseResult line)
    {
        Dictionary<string, IReadOnlyList<string>> keys = [];
        foreach (var text in line.GetValue(this) ?? [])
        {
            // A quoted step of the path may hold an equals sign too.
            var sign = text.LastIndexOf('=');
            if (sign < 0 || !ItemKeys.TryAdd(keys, text[..sign], text[(sign + 1)..].Split(',', StringSplitOptions.TrimEntries)))
                throw Failures.Usage($"{Name} is '{text}'; expected a list's data path and its fields, once for each list, such as variants=color,size.");
        }

        return keys.Count > 0 ? keys : null;
    }
}
