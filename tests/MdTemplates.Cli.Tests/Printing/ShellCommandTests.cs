using System.Diagnostics;
using System.Text;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Tests.Printing;

public sealed class ShellCommandTests
{
    [Theory]
    [InlineData("site/post.md", "site/post.md")]
    [InlineData("tags[2]", "'tags[2]'")]
    [InlineData("a['x y']", @"'a['\''x y'\'']'")]
    [InlineData("$id", "'$id'")]
    [InlineData("", "''")]
    [InlineData("it's\n\e1\u202E", @"$'it\047s\012\0331\342\200\256'")]
    public void Bash_reads_the_word_back(string word, string quoted)
    {
        Assert.Equal(quoted, ShellCommand.Posix(word));
        if (OperatingSystem.IsWindows())
            return;

        using var bash = Process.Start(new ProcessStartInfo("bash", ["-c", $"printf '<%s>' {quoted}"]) { RedirectStandardOutput = true, StandardOutputEncoding = Encoding.UTF8 })!;
        Assert.Equal($"<{word}>", bash.StandardOutput.ReadToEnd());
    }

    [Theory]
    [InlineData("tags[2]", "\"tags[2]\"")]
    [InlineData("$id\e", "\"`$id$([char]27)\"")]
    public void PowerShell_has_its_own_quoting(string word, string quoted) => Assert.Equal(quoted, ShellCommand.PowerShell(word));
}
