using System.Text.RegularExpressions;

namespace MdTemplates.Tests;

public class DocLinkTests
{
    [Fact]
    public void Every_link_of_the_manual_leads_to_a_file_and_a_heading()
    {
        var links = Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md")).Append(Repository.PathOf("CHANGELOG.md"))
            .SelectMany(page => Regex.Matches(Regex.Replace(Prose(page), "(`+).*?\\1", ""), @"\]\(([^():#]*)(?:#([^()]+))?\)")
                .Select(link => (Page: page, File: link.Groups[1].Value, Heading: link.Groups[2].Value)))
            .ToList();

        Assert.NotEmpty(links);
        Assert.Equal("", string.Join('\n', links.Where(link => !Exists(link.Page, link.File, link.Heading))));
    }

    private static string Prose(string page) => Regex.Replace(File.ReadAllText(page), @"(?ms)^(`{3,}).*?^\1$", "");

    private static bool Exists(string page, string file, string heading)
    {
        var target = file.Length == 0 ? page : Path.Join(Path.GetDirectoryName(page), file);
        return Path.Exists(target) && (heading.Length == 0 || Regex.Matches(Prose(target), "(?m)^#+ (.*)")
            .Any(each => Regex.Replace(each.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-') == heading));
    }
}
