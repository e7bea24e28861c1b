namespace MdTemplates.Text;

/// <summary>The token of the call under way. A call stays on its thread, so its long loops can ask here and need not all carry the token.</summary>
internal readonly struct Cancellation : IDisposable
{
    [ThreadStatic]
    private static CancellationToken current;

    private readonly CancellationToken outer;

    private Cancellation(CancellationToken outer) => this.outer = outer;

    /// <summary>Watches the token until the result is disposed. A call with no token of its own keeps that of the call around it.</summary>
    public static Cancellation Watch(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var scope = new Cancellation(current);
        current = token.CanBeCanceled ? token : current;
        return scope;
    }

    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static void Check() => current.ThrowIfCancellationRequested();

    public void Dispose() => current = outer;
}
