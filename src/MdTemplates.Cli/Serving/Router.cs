using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace MdTemplates.Cli.Serving;

/// <summary>Answers each request with an embedded asset or with JSON. No path names a file on disk.</summary>
internal sealed class Router(Gate gate, DocumentList list, ReviewApi reviews) : IHttpApplication<HttpContext>
{
    private const string Json = "application/json; charset=utf-8";

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public void DisposeContext(HttpContext context, Exception? exception)
    {
        // A context holds nothing of its own.
    }

    public async Task ProcessRequestAsync(HttpContext context)
    {
        var response = context.Response;
        Gate.Protect(response.Headers);
        try
        {
            await ((context.Request.Method, gate.Admit(context)) switch
            {
                (_, null) => Send(response, StatusCodes.Status403Forbidden, "text/plain; charset=utf-8", $"MDT662: {ServeMessages.Refused().Message}\n"),
                ("GET", "api/versions") => Send(response, list.Versions()),
                ("GET", "api/documents") => Send(response, StatusCodes.Status200OK, Json, list.Json),
                ("POST", "api/review") => Send(response, reviews.Review(await Read(context))),
                ("POST", "api/safe") => Send(response, reviews.Safe(await Read(context))),
                ("POST", "api/plan") => Send(response, reviews.Plan(await Read(context))),
                ("POST", "api/save") => Send(response, reviews.Save(await Read(context))),
                ("GET", var name) => SendAsset(response, name.Length == 0 ? "index.html" : name),
                _ => NotFound(response),
            });
        }
        catch (Exception exception) when (!response.HasStarted)
        {
            var failure = Failures.Of(exception);
            var faults = new JsonObject { ["faults"] = new JsonArray([.. FaultJson.Of(failure.Origin, failure.Diagnostics)]) };
            await Send(response, StatusCodes.Status422UnprocessableEntity, Json, faults.ToJsonString());
        }
    }

    private static async Task<PageRequest> Read(HttpContext context)
    {
        try
        {
            using var body = await JsonDocument.ParseAsync(context.Request.Body, cancellationToken: context.RequestAborted);
            return PageRequest.Of(body.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or BadHttpRequestException)
        {
            throw ServeMessages.BadRequest(error.Message);
        }
    }

    private static async Task SendAsset(HttpResponse response, string name)
    {
        await using var asset = typeof(Router).Assembly.GetManifestResourceStream("serve/" + name);
        if (asset is null)
        {
            await NotFound(response);
            return;
        }

        var type = Path.GetExtension(name) switch { ".html" => "text/html", ".css" => "text/css", ".svg" => "image/svg+xml", _ => "text/javascript" };
        (response.ContentType, response.ContentLength) = (type + "; charset=utf-8", asset.Length);
        await asset.CopyToAsync(response.Body);
    }

    private static Task NotFound(HttpResponse response) => Send(response, StatusCodes.Status404NotFound, "text/plain", "Not found.\n");

    private static Task Send(HttpResponse response, JsonNode body) => Send(response, StatusCodes.Status200OK, Json, body.ToJsonString());

    private static Task Send(HttpResponse response, int status, string type, string body)
    {
        (response.StatusCode, response.ContentType) = (status, type);
        return response.WriteAsync(body);
    }
}
