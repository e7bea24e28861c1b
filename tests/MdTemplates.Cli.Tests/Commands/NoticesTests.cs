namespace MdTemplates.Cli.Tests.Commands;

public sealed class NoticesTests
{
    [Theory]
    [InlineData("Markdig", "Licence: BSD-2-Clause")]
    [InlineData("Scriban.Signed", "Licence: BSD-2-Clause")]
    [InlineData("YamlDotNet", "Copyright: Copyright (c) Antoine Aubry")]
    [InlineData("JsonPointer.Net", "Permission is hereby granted")]
    public void Each_package_inside_the_tool_has_its_own_notice(string package, string text)
    {
        using var work = new Workspace();

        var notices = work.Run("notices").Output.Split("\n==== ");

        Assert.Contains(text, Assert.Single(notices, notice => notice.StartsWith(package + " ", StringComparison.Ordinal)));
    }
}
