using MdTemplates.Data;
using MdTemplates.Syntax;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Objects;

/// <summary>A place in the data, as a template, a result and the layouts each name it.</summary>
internal sealed record Position(string Expression, string Path, string LayoutPath, DataType? Type)
{
    public const string Wrapper = "page";

    private static readonly MemberLayout NoLayout = new();

    private int Loops { get; init; }

    /// <summary>The keys that the data itself is known to have. Null further in.</summary>
    private ICollection<string>? RootKeys { get; init; }

    public string Slot => $"{{{Expression}}}";

    public bool IsInLoop => Loops > 0;

    public DataKind Kind => Type?.Kind ?? DataKind.Any;

    /// <summary>Whether its keys are data, as those of a dictionary are, and so keep their spelling.</summary>
    public bool HasFreeKeys => Type is { Kind: DataKind.Object, Members.Count: 0, Element: not null };

    public static Position Root(DataType? type, ICollection<string> keys) => new("data", "", "", type) { RootKeys = keys };

    /// <summary>The data as the one member of an object. In an extraction, a template has no other way to name the data itself.</summary>
    public static Position Wrapped(DataType? type) => new(Wrapper, "", "", type);

    public MemberLayout LayoutIn(MarkdownSerializerOptions options) => options.Layouts.GetValueOrDefault(LayoutPath, NoLayout);

    public string LayoutPathOf(string key) => LayoutPath.Length == 0 ? key : $"{LayoutPath}.{key}";

    public Position Member(string key)
    {
        var step = new PathStep(key);
        var expression = RootKeys is null ? Mdx.Member(Expression, key) : RootMember(key, RootKeys);

        // The empty key must not take the layout of the data itself.
        return new Position(expression, step.AppendTo(Path), LayoutPathOf(key.Length == 0 ? "''" : key), Type?[step]) { Loops = Loops };
    }

    public Position At(int index) => new($"{Expression}[{index}]", $"{Path}[{index}]", LayoutPath, Type?[new PathStep(index)]) { Loops = Loops };

    /// <summary>The item of a loop over this list.</summary>
    public Position Each() => new(Loops == 0 ? "item" : $"item{Loops + 1}", $"{Path}[]", LayoutPath, Type?.Element) { Loops = Loops + 1 };

    // "data" and "props" each name the data itself, unless it has that key.
    private static string RootMember(string key, ICollection<string> keys)
    {
        if (Mdx.IsVariable(key))
        {
            return key;
        }

        var alias = Array.Find(["data", "props"], name => name != key && !keys.Contains(name));
        return alias is not null ? Mdx.Member(alias, key)
            : key is "data" or "props" ? key
            : throw new TemplateException(ObjectMessages.Unreachable(key));
    }
}
