using BenchmarkDotNet.Reports;

namespace MdTemplates.Benchmarks;

/// <summary>The results of one class of benchmarks, found by method and parameters.</summary>
internal sealed class Measurements(Summary summary)
{
    public double Microseconds(string method, params object[] parameters) => Find(method, parameters).ResultStatistics!.Median / 1000;

    public double Kilobytes(string method, params object[] parameters)
    {
        var report = Find(method, parameters);
        return report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)!.Value / 1024.0;
    }

    private BenchmarkReport Find(string method, object[] parameters) => summary.Reports.Single(report =>
        report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method && report.BenchmarkCase.Parameters.Items.Select(item => item.Value).ToHashSet().SetEquals(parameters));
}
