namespace MdTemplates.Tests.Matching;

/// <summary>Text under a condition may be absent, so a slot beside it could take an edited copy and still fit the template.</summary>
public class OptionalTextTests
{
    private const string Faq = "# {title}\n\n{intro}\n\n{faq && `## FAQ\n\n${faq}`}\n";
    private const string Banner = "{about}\n\n{old ? '> **Deprecated.**' : ''}\n";
    private const string Note = "{a}\n\n{note && `**Note:** ${note}`}\n\n## B\n\n{b}\n";
    private const string Shopping = "{xs.map(x => `- ${x.name}${x.optional ? ' (optional)' : ''}`)}\n";

    [Theory]
    [InlineData(Faq, """{"title":"Team","intro":"Welcome.","faq":"Ask in chat."}""", "# Team\n\nWelcome.\n\n## Questions\n\nAsk in chat.\n", "MDT204")]
    [InlineData(Faq, """{"title":"Team","intro":"Welcome.","faq":"Ask in chat."}""", "# Team\n\n## FAQ\n\nAsk in chat.\n\nWelcome.\n", "MDT311")]
    [InlineData(Banner, """{"about":"Lists users.","old":true}""", "Lists users.\n\n**Deprecated.**\n", "MDT311")]
    [InlineData(Banner, """{"about":"Lists users.","old":true}""", "Lists users.\n\n> **Obsolete.**\n", "MDT311")]
    [InlineData(Banner, """{"about":"Lists users.","old":false}""", "Lists users.\n\ndeprecated\n", "MDT311")]
    [InlineData(Note, """{"a":"Intro.","note":"Keep dry.","b":"End."}""", "Intro.\n\n## B\n\nEnd.\n\n**Note:** Keep dry.\n", "MDT311")]
    [InlineData(Shopping, """{"xs":[{"name":"sugar","optional":true}]}""", "- sugar (Optional)\n", "MDT311")]
    [InlineData(Shopping, """{"xs":[{"name":"sugar","optional":true}]}""", "- sugar *(optional)*\n", "MDT311")]
    public void Optional_text_that_was_restyled_or_moved_changes_no_data(string template, string data, string document, string code) =>
        new Page(template, data).Sync(document).NeedsReview(data, code);

    [Theory]
    [InlineData(Faq, """{"title":"Team","intro":"Welcome.","faq":"Ask in chat."}""", "# Team\n\nWelcome.\n", """{"title":"Team","intro":"Welcome.","faq":""}""")]
    [InlineData(Banner, """{"about":"Lists users.","old":true}""", "Lists all users.\n", """{"about":"Lists all users.","old":false}""")]
    [InlineData(Banner, """{"about":"Lists users.","old":false}""", "Lists users.\n\n> __Deprecated.__\n", """{"about":"Lists users.","old":true}""")]
    [InlineData(Shopping, """{"xs":[{"name":"sugar","optional":true}]}""", "- sugar\n", """{"xs":[{"name":"sugar","optional":false}]}""")]
    public void Optional_text_may_be_deleted_or_typed(string template, string data, string document, string expected) =>
        new Page(template, data).Sync(document).IsClean(expected);
}
