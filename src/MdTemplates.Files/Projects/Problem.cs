using MdTemplates.Messages;

namespace MdTemplates.Files.Projects;

/// <summary>Diagnostics, with the file that they are about.</summary>
internal sealed record Problem(string File, IReadOnlyList<Diagnostic> Diagnostics)
{
    public bool IsError => Diagnostics.Any(each => each.Severity == DiagnosticSeverity.Error);

    public static Problem Of(FileException error) => new(error.File, error.Diagnostics);

    /// <summary>Does some work, and returns the fault in a user's file that stopped it, if one did.</summary>
    public static Problem? In(Action work, string document, string? template = null)
    {
        try
        {
            work();
            return null;
        }
        catch (FileException error)
        {
            return Of(error);
        }
        catch (TemplateException error)
        {
            return new Problem(template ?? document, error.Diagnostics);
        }
        catch (DocumentException error)
        {
            return new Problem(document, error.Diagnostics);
        }
        catch (ArgumentException error) when (IdentityMessages.FaultInOptions(error) is { } fault)
        {
            return new Problem(ProjectFolder.Settings, [ProjectMessages.BadSetting(fault, default)]);
        }
    }
}
