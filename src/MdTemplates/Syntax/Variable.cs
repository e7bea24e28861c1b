namespace MdTemplates.Syntax;

/// <summary>A loop's item. Variables are told apart by identity, so that an inner loop may reuse a name.</summary>
internal sealed class Variable(string name)
{
    public const string EntryKey = "key";
    public const string EntryValue = "value";

    public string Name { get; } = name;

    /// <summary>For a lookup, which no loop binds: finds its value, and where the data has that.</summary>
    public Func<Scope, Finding>? Find { get; init; }
}
