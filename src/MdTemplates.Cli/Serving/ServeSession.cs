using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using MdTemplates.Cli.Printing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace MdTemplates.Cli.Serving;

/// <summary>Runs the server until Ctrl-C. Kestrel has no host around it, so no setting or variable can make it listen elsewhere.</summary>
internal static class ServeSession
{
    /// <summary>A request holds a page twice: as typed, and as it was.</summary>
    private const int LongestRequest = 128 << 20;

    /// <summary>Time for a save that is under way.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);

    public static void Run(Served served, int port, bool opensBrowser, ToolConsole console)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(console.Stop);
        void End(PosixSignalContext signal)
        {
            // A second Ctrl-C ends the process at once.
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, End);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, End);

        var (gate, list) = (new Gate(), new DocumentList(served));
        var options = new KestrelServerOptions { AddServerHeader = false, Limits = { MaxRequestBodySize = LongestRequest } };
        ListenOptions? listening = null;
        options.Listen(IPAddress.Loopback, port, each => (listening = each).Protocols = HttpProtocols.Http1);
        var sockets = new SocketTransportFactory(Options.Create(new SocketTransportOptions()), NullLoggerFactory.Instance);
        using var server = new KestrelServer(Options.Create(options), sockets, NullLoggerFactory.Instance);
        try
        {
            server.StartAsync(new Router(gate, list, new ReviewApi(served.Desk, list)), CancellationToken.None).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw ServeMessages.NoPort(port, error.GetBaseException().Message);
        }

        var (printer, address) = (new Printer(console), gate.Address(listening!.IPEndPoint!.Port));
        printer.Output(address + "\n");
        if (console.OutputIsTerminal)
            printer.Output("Press Ctrl-C to stop.\n");
        if (opensBrowser)
            _ = Task.Run(() => OpenBrowser(address, printer));

        list.Follow(stop.Token);
        using var patience = new CancellationTokenSource(Grace);
        server.StopAsync(patience.Token).GetAwaiter().GetResult();
    }

    private static async Task OpenBrowser(string address, Printer printer)
    {
        try
        {
            using var opener = Process.Start(new ProcessStartInfo(address) { UseShellExecute = true });
            await (opener?.WaitForExitAsync() ?? Task.CompletedTask);
            if (opener is null or { ExitCode: 0 })
                return;
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            // Reported below, as a failed opener is.
        }

        printer.Diagnostics("mdt", [ServeMessages.NoBrowser()]);
    }
}
