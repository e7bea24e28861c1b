using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MdTemplates.Tests;

/// <summary>
/// Compiles each C# sample in the docs. One that notes what it prints, in a comment after <c>Console.WriteLine</c>, is also run.
/// </summary>
public class DocSampleTests
{
    // Each sample gets a console of its own, since tests run side by side.
    private const string Surroundings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Text.Json;
        global using System.Text.Json.Nodes;
        global using System.Text.Json.Serialization;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using MdTemplates;

        public static class Console
        {
            public static readonly List<string> Lines = [];

            public static void WriteLine(object? value) => Lines.Add(Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture) ?? "");
        }
        """;

    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(file => MetadataReference.CreateFromFile(file))];

    public static TheoryData<string, int> Samples =>
    [
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}").Append("README.md").Order()
            .SelectMany(page => SamplesOf(page).Select((_, index) => (page, index))),
    ];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_compiles_and_prints_what_it_says(string page, int index)
    {
        var code = SamplesOf(page)[index];
        var expected = Regex.Matches(code, @"Console\.WriteLine\(.*\);\s+// (.*)").Select(line => line.Groups[1].Value.TrimEnd()).ToList();
        var options = new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable);
        var compilation = CSharpCompilation.Create($"Sample{Guid.NewGuid():N}", [Parse(code), Parse(Surroundings)], References, options);

        using var image = new MemoryStream();
        var emitted = compilation.Emit(image, cancellationToken: TestContext.Current.CancellationToken);

        Assert.True(emitted.Success, string.Join('\n', emitted.Diagnostics.Where(fault => fault.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error)));
        if (expected.Count > 0)
        {
            image.Position = 0;
            var sample = AssemblyLoadContext.Default.LoadFromStream(image);
            sample.EntryPoint.Invoke(null, [Array.Empty<string>()]);
            Assert.Equal(expected, (List<string>)sample.GetType("Console").GetField("Lines").GetValue(null));
        }
    }

    private static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(LanguageVersion.Latest));

    private static List<string> SamplesOf(string page) =>
        [.. Regex.Matches(File.ReadAllText(Repository.PathOf(page)), @"(?ms)^(`{3,})csharp\n(.*?)^\1$").Select(fence => fence.Groups[2].Value)];
}
