namespace MdTemplates.Cli.Serving;

/// <summary>Tells when the served files change.</summary>
internal interface IWatch
{
    /// <summary>Returns once a file has changed since the last wait.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    void Wait(CancellationToken stop);
}
