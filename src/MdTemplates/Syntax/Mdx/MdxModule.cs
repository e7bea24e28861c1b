using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx;

/// <summary>What the <c>import</c> and <c>export</c> lines of one file declare.</summary>
internal sealed class MdxModule
{
    /// <summary>The partials by name; null for one that could not be read.</summary>
    public Dictionary<string, SourceFile?> Imports { get; } = [];

    public List<(string Name, Term Value)> Constants { get; } = [];

    /// <summary>The name after <c>export default</c>.</summary>
    public (string Name, SourceSpan Span)? Layout { get; set; }

    public bool Declares(string name) => Imports.ContainsKey(name) || Constants.Exists(constant => constant.Name == name);
}
