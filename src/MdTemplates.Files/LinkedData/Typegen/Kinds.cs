namespace MdTemplates.Files.LinkedData.Typegen;

/// <summary>The kinds of value that were seen in one place.</summary>
[Flags]
internal enum Kinds
{
    None = 0,
    Null = 1,
    Boolean = 2,
    Integer = 4,
    Decimal = 8,
    Double = 16,

    /// <summary>A number that no C# number type holds.</summary>
    Huge = 32,
    Date = 64,
    DateTime = 128,
    Text = 256,
    List = 512,
    Object = 1024,
    Numbers = Integer | Decimal | Double | Huge,
    Strings = Date | DateTime | Text,
}
