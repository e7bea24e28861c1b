using System.Globalization;
using MdTemplates.Binding;
using MdTemplates.Typing;

namespace MdTemplates.Tests.Typing;

public class ConversionTests
{
    private static readonly string[] Cultures = ["", "de-DE", "tr-TR", "ar-SA", "th-TH"];

    public enum Stage { Idea, InReview }

    [Flags]
    public enum Sides { Left = 1, Right = 2 }

    [Theory]
    [InlineData(typeof(int), "1,200", "1200")]
    [InlineData(typeof(int), "2.0", "2")]
    [InlineData(typeof(int), "−1 200", "-1200")]
    [InlineData(typeof(decimal), "1,200.50", "1200.50")]
    [InlineData(typeof(double), ".5", "0.5")]
    [InlineData(typeof(int?), "", "null")]
    [InlineData(typeof(bool), "Yes", "true")]
    [InlineData(typeof(bool), "✓", "true")]
    [InlineData(typeof(bool?), "NO", "false")]
    [InlineData(typeof(Stage), "idea", "'Idea'")]
    [InlineData(typeof(Stage?), "IN REVIEW", "'InReview'")]
    [InlineData(typeof(Sides), "left,right", "'Left, Right'")]
    [InlineData(typeof(DateOnly), "6 May 2031", "'2031-05-06'")]
    [InlineData(typeof(DateOnly), "Tuesday, may 6th, 2031", "'2031-05-06'")]
    [InlineData(typeof(DateOnly), "25/04/2031", "'2031-04-25'")]
    [InlineData(typeof(DateTime), "6 April 2031 at 2:30 pm", "'2031-04-06T14:30:00'")]
    [InlineData(typeof(DateTime), "2031-05-06T14:30:00+02:00", "'2031-05-06T12:30:00Z'")]
    [InlineData(typeof(DateTimeOffset), "2031-05-06T14:30:00.25+02:00", "'2031-05-06T14:30:00.25+02:00'")]
    [InlineData(typeof(DateTimeOffset), "6 May 2031", "'2031-05-06T00:00:00Z'")]
    [InlineData(typeof(TimeOnly), "9am", "'09:00:00'")]
    [InlineData(typeof(string), "6 May 2031", "'6 May 2031'")]
    public void What_people_type_is_stored_in_the_fields_format(Type type, string text, string json) => InEachCulture(() =>
    {
        var conversion = Conversion.Of(text, ClrType.Of(DataJson.InfoOf(type)));
        Assert.False(conversion.Evidence.Holds, conversion.Evidence.Reason);
        Assert.Equal(json.Replace('\'', '"'), Page.Text(conversion.Value));
    });

    [Theory]
    [InlineData(typeof(double), "1,2", "a number")]
    [InlineData(typeof(double), "1.200,5", "a number")]
    [InlineData(typeof(double), "1e999", "can hold")]
    [InlineData(typeof(int), "twelve", "whole number")]
    [InlineData(typeof(int), "1.5", "whole number")]
    [InlineData(typeof(int), "2.000", "whole number")]
    [InlineData(typeof(int), "", "whole number")]
    [InlineData(typeof(byte), "256", "from 0 to 255")]
    [InlineData(typeof(bool), "x", "true or false")]
    [InlineData(typeof(Stage), "7", "\"InReview\"")]
    [InlineData(typeof(Guid), "none", "can hold")]
    [InlineData(typeof(DateOnly), "03/04/2031", "told apart")]
    [InlineData(typeof(DateOnly), "6 May", "a date")]
    [InlineData(typeof(DateOnly), "25/4/31", "a date")]
    [InlineData(typeof(DateOnly), "31 April 2031", "a date")]
    [InlineData(typeof(DateOnly), "Monday 6 May 2031", "a date")]
    public void What_is_ambiguous_or_wrong_is_held(Type type, string text, string reason) => InEachCulture(() =>
    {
        var evidence = Conversion.Of(text, ClrType.Of(DataJson.InfoOf(type))).Evidence;
        Assert.True(evidence.Holds);
        Assert.Contains(reason, evidence.Reason);
    });

    [Fact]
    public void The_original_gives_numbers_and_booleans_their_type_but_not_dates() => InEachCulture(() =>
        new Page("A: {a}\n\nB: {b}\n\nC: {c}\n", """{"a":7.5,"b":false,"c":"2030-01-01"}""")
            .Edit("7.5", "1,200.5", "false", "Yes", "2030-01-01", "6 May 2031")
            .IsClean("""{"a":1200.5,"b":true,"c":"6 May 2031"}"""));

    private static void InEachCulture(Action test)
    {
        var own = CultureInfo.CurrentCulture;
        try
        {
            foreach (var name in Cultures)
            {
                CultureInfo.CurrentCulture = new CultureInfo(name);
                test();
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }
}
