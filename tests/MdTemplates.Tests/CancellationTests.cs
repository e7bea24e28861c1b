using System.Text.Json.Nodes;
using MdTemplates.Conventions;

namespace MdTemplates.Tests;

public sealed class CancellationTests : IDisposable
{
    private const string Data = """{"title": "Tides", "tags": ["sea", "moon"]}""";
    private const string Edited = "# Spring tides\n\nTides\n\n- sea\n- moon\n";

    private readonly CancellationTokenSource source = new();
    private Action onCall = () => { };

    /// <summary>Each way in which a template calls its user's code, with each call that runs it. A check runs components only on a sample.</summary>
    public static IEnumerable<TheoryDataRow<string, string>> Calls =>
    [
        .. new MatrixTheoryData<string, string>(
            ["{echo(title)}", "{{ echo title }}", "{{ for word in [title]; echo word; break; end }}"], ["sync", "extract", "check", "check sample"]),
        .. new MatrixTheoryData<string, string>(["<Echo text={title} />", "{{ Echo text: title }}"], ["sync", "extract", "check sample"]),
    ];

    public void Dispose() => source.Dispose();

    [Theory]
    [MemberData(nameof(Calls))]
    public void A_cancelled_call_does_not_start(string part, string call)
    {
        var template = TemplateWith(part);
        onCall = () => Assert.Fail("The template ran.");
        source.Cancel();

        AssertCancelled(() => Run(template, call, source.Token));
    }

    [Theory]
    [MemberData(nameof(Calls))]
    public void A_call_stops_in_the_middle_and_the_template_can_be_used_again(string part, string call)
    {
        var template = TemplateWith(part);
        onCall = source.Cancel;

        AssertCancelled(() => Run(template, call, source.Token));
        Run(template, call, CancellationToken.None);
    }

    [Theory]
    [MemberData(nameof(Calls))]
    public void A_cancellation_that_the_users_code_throws_is_no_diagnostic(string part, string call)
    {
        var template = TemplateWith(part);
        onCall = () =>
        {
            source.Cancel();
            source.Token.ThrowIfCancellationRequested();
        };

        AssertCancelled(() => Run(template, call, source.Token));
    }

    [Theory]
    [InlineData("{echo(title)}")]
    [InlineData("<Echo text={title} />")]
    [InlineData("{{ echo title }}")]
    public void A_timeout_of_the_users_own_is_a_failure(string part)
    {
        var template = TemplateWith(part);
        onCall = () => throw new TaskCanceledException();

        Assert.Throws<TemplateException>(() => Run(template, "sync", source.Token));
    }

    [Fact]
    public void A_loop_that_Scriban_runs_stops_at_once()
    {
        var template = TemplateWith("{{ while true; echo title; end }}");
        var calls = 0;
        onCall = () =>
        {
            calls++;
            source.Cancel();
        };

        AssertCancelled(() => Run(template, "sync", source.Token));
        Assert.Equal(1, calls);
    }

    [Fact]
    public void The_serializer_takes_the_token_and_who_edited()
    {
        var data = Page.Json(Data);
        var page = MarkdownSerializer.Serialize(data).Replace("Tides", "Spring tides");
        var options = new SyncOptions { EditedBy = EditedBy.Editor, CancellationToken = source.Token };
        Assert.Equal(EditedBy.Editor, MarkdownSerializer.Sync(data, page, syncOptions: options).EditedBy);

        source.Cancel();

        AssertCancelled(() => MarkdownSerializer.Sync(data, page, syncOptions: options));
    }

    private static object Run(MarkdownTemplate template, string call, CancellationToken token) => call switch
    {
        "sync" => template.Sync(Page.Json(Data), Edited, new SyncOptions { CancellationToken = token }),
        "extract" => template.Extract(Edited, new ExtractOptions { CancellationToken = token }),
        "check" => template.Check(token),
        _ => template.Check(Page.Json(Data), token),
    };

    private void AssertCancelled(Func<object> call) => Assert.Equal(source.Token, Assert.Throws<OperationCanceledException>(call).CancellationToken);

    private MarkdownTemplate TemplateWith(string part)
    {
        var isScriban = part.StartsWith("{{", StringComparison.Ordinal);
        var text = isScriban
            ? $"# {{{{ title }}}}\n\n{part}\n\n{{{{ for tag in tags }}}}- {{{{ tag }}}}\n{{{{ end }}}}"
            : $"# {{title}}\n\n{part}\n\n{{tags.map(tag => `- ${{tag}}`)}}\n";
        var echo = new Echo(() => onCall());
        return MarkdownTemplate.Parse(text, new TemplateOptions
        {
            Syntax = isScriban ? TemplateSyntax.Scriban : TemplateSyntax.Mdx,
            Components = [echo],
            Functions = [new TemplateFunction("echo", arguments => echo.Render(new JsonObject { ["text"] = arguments[0] }))],
        });
    }

    private sealed class Echo(Action called) : IMarkdownComponent
    {
        public string Name => "Echo";

        public string Render(JsonObject attributes)
        {
            called();
            return attributes["text"]?.ToString() ?? "";
        }

        public JsonObject Extract(string markdown)
        {
            called();
            return new JsonObject { ["text"] = markdown.Trim() };
        }
    }
}
