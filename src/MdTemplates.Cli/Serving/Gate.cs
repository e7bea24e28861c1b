using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace MdTemplates.Cli.Serving;

/// <summary>Lets in only the pages of this server, opened by someone who has its address.</summary>
internal sealed class Gate
{
    // Remote images are allowed here, and kept out by the renderer until they are asked for.
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data: https: http:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private readonly string prefix = $"/{RandomNumberGenerator.GetHexString(32, lowercase: true)}/";

    public static void Protect(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }

    public string Address(int port) => $"http://127.0.0.1:{port}{prefix}";

    /// <summary>The request's path below the secret; null if it is refused.</summary>
    public string? Admit(HttpContext context)
    {
        var (request, path) = (context.Request, context.Request.Path.Value ?? "");

        // Any other name is one that a foreign site has pointed at this machine.
        var isOwnHost = request.Host.Host is "127.0.0.1" or "localhost" && (request.Host.Port ?? 80) == context.Connection.LocalPort;
        var isOwnOrigin = request.Headers.Origin.Count == 0 ? HttpMethods.IsGet(request.Method) : request.Headers.Origin == $"http://{request.Host.Value}";
        var hasSecret = path.Length >= prefix.Length
            && CryptographicOperations.FixedTimeEquals(MemoryMarshal.AsBytes(path.AsSpan(0, prefix.Length)), MemoryMarshal.AsBytes(prefix.AsSpan()));
        return isOwnHost && isOwnOrigin && hasSecret ? path[prefix.Length..] : null;
    }
}
