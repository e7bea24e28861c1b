namespace MdTemplates;

/// <summary>Gives a template the text of its partials and its layout. It is called only while the template is compiled.</summary>
public interface ITemplateLoader
{
    /// <summary>The text of a file.</summary>
    /// <param name="path">Relative to the template's folder, with <c>/</c> between its parts and no <c>.</c> or <c>..</c> among them.</param>
    /// <exception cref="FileNotFoundException">There is no such file.</exception>
    string Read(string path);
}
