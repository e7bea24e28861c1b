using MdTemplates.Conventions;

namespace MdTemplates.Tests.Conventions.Reading;

public class TypedRowsTests
{
    [Fact]
    public void Cells_are_read_as_their_members_types()
    {
        var result = Read<Berth>("Code | Day-Rate | Opens", "007 | 1,200.5 | 6 May 2031", "no | **3** | n/a");

        Assert.Equal([new("007", 1200.5, new DateOnly(2031, 5, 6)), new Berth("no", 3, null)], result.Data);
        Assert.Equal(ResultStatus.Clean, result.Status);
    }

    [Theory]
    [InlineData("Code | Day rate", "a | cheap", "MDT525")]
    [InlineData("Code | Day rate", "a | ", "MDT525")]
    [InlineData("Code | Day rate", "a | 007", "MDT525")]
    [InlineData("Code | Day rate", "a | 123456789012345678901234567890", "MDT525")]
    [InlineData("Code | Day rate | Depth", "a | 0 | 4", "MDT526")]
    [InlineData("Code | Day rate | Code", "a | 0 | b", "MDT526")]
    [InlineData("Code | Opens", "a | ", "MDT527")]
    [InlineData("Code | Day rate | Opens", "a | 0", "MDT531")]
    public void What_does_not_fit_needs_review(string header, string row, string code)
    {
        var result = Read<Berth>(header, row);

        Assert.Equal([new Berth("a", 0, null)], result.Data);
        Assert.Equal((ResultStatus.Review, code), (result.Status, Assert.Single(result.Diagnostics).Code));
    }

    [Fact]
    public void A_misfit_has_its_path_and_place()
    {
        var misfit = Assert.Single(Read<Berth>("Code | Day rate", "a | 1", "b | cheap").Diagnostics);

        Assert.Equal(("[1].dayRate", 4, 7), (misfit.Path, misfit.Line, misfit.Column));
    }

    [Fact]
    public void A_row_that_the_constructor_refuses_is_left_out_and_reported()
    {
        var result = Read<Route>("Stops", "", "4, 9");

        Assert.Equal([4, 9], Assert.Single(result.Data).Stops);
        Assert.Equal("MDT528", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void A_dictionary_takes_any_column() => Assert.Equal(4, Read<Dictionary<string, int>>("Low Tide", "4").Data[0]["lowTide"]);

    [Fact]
    public void A_missing_table_needs_review() => Assert.Equal("MDT524", Assert.Single(MarkdownReader.Parse("Sorry.").Rows<Berth>().Diagnostics).Code);

    private static ExtractResult<IReadOnlyList<T>> Read<T>(string header, params string[] rows)
    {
        string[] lines = [header, string.Join('|', header.Split('|').Select(_ => "-")), .. rows];
        return MarkdownReader.Parse(string.Join('\n', lines.Select(line => $"| {line} |"))).Rows<T>();
    }

    private sealed record Berth(string Code, double DayRate, DateOnly? Opens);

    private sealed record Route(int[] Stops)
    {
        public int[] Stops { get; } = Stops.Length > 0 ? Stops : throw new ArgumentException("A route needs a stop.");
    }
}
