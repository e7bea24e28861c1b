namespace MdTemplates.Files.Toml;

/// <summary>How a value is written.</summary>
internal enum TomlKind
{
    String,
    Integer,
    Float,
    Boolean,

    /// <summary>A date, a time, or both.</summary>
    Date,
    Array,
    InlineTable,

    /// <summary>A table that dotted keys make.</summary>
    DottedTable,

    /// <summary>A table that is only named in the headers of those inside it.</summary>
    ImpliedTable,

    /// <summary>A table under a header of its own, or the whole file.</summary>
    Table,

    /// <summary>Tables under headers in double brackets.</summary>
    TableArray,
}
