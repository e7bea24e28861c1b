using System.Text.Json;

namespace MdTemplates.Benchmarks;

/// <summary>Hands the benchmarks' pages to the script that times @mdxld/extract.</summary>
internal static class Mdxld
{
    /// <summary>Microseconds for one extraction of each page.</summary>
    public static Dictionary<string, double> Time(string folder)
    {
        var pages = PageBenchmarks.Pages.Select(name => (name, sample: PageBenchmarks.SampleOf(name)))
            .Select(each => new { each.name, template = each.sample.Source, rendered = each.sample.Page });
        File.WriteAllText(Path.Join(folder, "pages.json"), JsonSerializer.Serialize(pages));
        return JsonSerializer.Deserialize<Dictionary<string, double>>(Shell.Run(folder, "node", Shell.PathOf("mdxld.mjs")))!;
    }
}
