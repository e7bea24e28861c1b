using System.Text.RegularExpressions;

namespace MdTemplates.Tests;

/// <summary>The engine's folders depend one way.</summary>
public class LayerTests
{
    private static readonly string[] Layers =
    [
        "Text", "Data", "Documents", "Messages", "Syntax", "Builtins", "Components", "Compilation", "Rendering", "Typing",
        "Alignment", "Matching", "Binding", "Review", "Merging", "Deciding", "Checking", "Conventions",
    ];

    private static readonly string Engine = Repository.PathOf("src", "MdTemplates");

    public static TheoryData<string> Folders => [.. Layers];

    [Fact]
    public void Every_folder_has_its_place() => Assert.Equal(Layers.Order(), Directory.GetDirectories(Engine).Select(Path.GetFileName).Order());

    [Theory]
    [MemberData(nameof(Folders))]
    public void A_folder_uses_only_those_before_it(string folder)
    {
        var later = Layers.SkipWhile(layer => layer != folder).Skip(1).ToList();
        var types = later.SelectMany(layer => FilesOf(layer).Select(file => $@"\b{layer}\.{Path.GetFileNameWithoutExtension(file)}\b"));
        var use = new Regex(string.Join('|', later.Select(layer => $@"MdTemplates\.{layer}\b").Concat(types).Append(@"\bSync\.(Run|Extract)\(")));
        var faults = FilesOf(folder).SelectMany(file => use.Matches(File.ReadAllText(file)).Select(found => $"{Path.GetFileName(file)}: {found.Value}"));

        // These two are built on whole syncs.
        Assert.Empty(faults.Where(fault => folder is not ("Checking" or "Conventions") || !fault.Contains(": Sync.")).ToList());
    }

    private static string[] FilesOf(string layer) => Directory.GetFiles(Path.Combine(Engine, layer), "*.cs", SearchOption.AllDirectories);
}
