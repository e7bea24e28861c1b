namespace MdTemplates.Cli.Html;

/// <summary>A page as an HTML file that needs nothing beside it.</summary>
internal static class HtmlDocument
{
    /// <param name="markdown">With line feeds.</param>
    /// <param name="name">The title of a page that has no heading.</param>
    public static string Of(string markdown, string name) => $$"""
        <!doctype html>
        <html>
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src * file:">
        <title>{{HtmlText.Escape(PageHtml.TitleOf(markdown) ?? name)}}</title>
        <style>
        :root { color-scheme: light dark; font: 1rem/1.6 system-ui, sans-serif; }
        body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
        table { display: block; overflow-x: auto; border-collapse: collapse; }
        th, td { border: 1px solid #8886; padding: .3rem .7rem; }
        th:not([align]) { text-align: start; }
        pre { overflow-x: auto; padding: .8rem; background: #8882; }
        blockquote { margin-inline: 0; padding-inline-start: 1rem; border-inline-start: 3px solid #8886; }
        img { max-width: 100%; }
        </style>
        </head>
        <body>
        {{PageHtml.Body(markdown)}}</body>
        </html>

        """.ReplaceLineEndings("\n");
}
