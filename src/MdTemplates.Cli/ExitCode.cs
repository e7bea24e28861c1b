namespace MdTemplates.Cli;

internal static class ExitCode
{
    public const int Clean = 0;
    public const int Review = 1;
    public const int Error = 2;

    public static int Of(ResultStatus status) => status == ResultStatus.Clean ? Clean : Review;
}
