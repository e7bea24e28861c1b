namespace MdTemplates.Syntax;

/// <summary>What a <see cref="ComputedNode"/> writes.</summary>
internal enum ComputedKind
{
    /// <summary>One value, escaped like a slot's.</summary>
    Value,

    /// <summary>Template text of its own, as a <c>while</c> statement does; escaping would destroy its structure.</summary>
    Markup,

    /// <summary>Nothing: it runs for its effect, as an assignment does.</summary>
    Effect,
}
