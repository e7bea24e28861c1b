using System.Globalization;
using System.Text.RegularExpressions;
using MdTemplates.Messages;

namespace MdTemplates.AI;

/// <summary>What the model fallback reports: MDT601 to MDT649.</summary>
internal static class ModelMessages
{
    public const string HeldCode = "MDT601";

    public static readonly Evidence FoundInText = new(0.5, "a model read it from text that the template does not explain", Advice: Advice);
    public static readonly Evidence RendersAsShown = new(0.6, "a model worked it out from computed text, and it renders as that text", Advice: Advice);
    public static readonly Evidence PartlyShown = new(0.4, "a model worked it out from computed text that shows only a part of the old or the new value", HeldCode, "Check it, then accept it.");

    private const string UnprovedCode = "MDT602";
    private const string Advice = "Check it, then accept it or let the model's changes be applied.";
    private const string Intact = "The result is the engine's own.";
    private const int LongestCause = 300;

    public static Diagnostic Unproved(SourceSpan span) =>
        new(UnprovedCode, DiagnosticSeverity.Warning, "A model read this part. What it gave is in the text, but it may have left out or misplaced something: compare the two.", span);

    public static Diagnostic OneOfMany(SourceSpan span) =>
        new(UnprovedCode, DiagnosticSeverity.Warning, "A model worked out data that renders as this text. Other data may render alike: check its changes.", span);

    public static Diagnostic Dropped(string fault) => Info("MDT603", $"A model's answer was dropped. {fault}");

    public static Diagnostic TooLong(int length, int limit) =>
        Info("MDT604", $"The request to the model has {length} characters, over the limit of {limit}, and was not sent. {Intact}");

    public static Diagnostic TimedOut(TimeSpan limit) =>
        Info("MDT605", string.Create(CultureInfo.InvariantCulture, $"The model did not answer within {limit.TotalSeconds} s. {Intact}"));

    public static Diagnostic Cancelled() => Info("MDT606", $"The call to the model was cancelled. {Intact}");

    public static Diagnostic Refused() => Info("MDT607", $"The model refused to answer. {Intact}");

    public static Diagnostic CutOff() => Info("MDT608", $"The model's answer was cut off at its length limit. {Intact}");

    public static Diagnostic Failed(Exception error)
    {
        var cause = Regex.Replace(error.Message, @"[\s\p{Cc}]+", " ").Trim();
        return Info("MDT609", $"The call to the model failed: {cause[..Math.Min(cause.Length, LongestCause)].TrimEnd('.')}. {Intact}");
    }

    // The model is asked only when the result needs review already, so these need not ask for it again.
    private static Diagnostic Info(string code, string message) => new(code, DiagnosticSeverity.Info, message, SourceSpan.Top);
}
