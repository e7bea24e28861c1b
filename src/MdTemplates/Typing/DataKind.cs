namespace MdTemplates.Typing;

/// <summary>What a value is, as far as reading it from text goes.</summary>
internal enum DataKind
{
    /// <summary>The type does not say, so the data's own values decide.</summary>
    Any,
    Text,
    Number,
    Integer,
    Boolean,
    Date,
    Time,

    /// <summary>A date and time that may lack an offset.</summary>
    DateTime,

    /// <summary>A date and time with an offset.</summary>
    Instant,
    Choice,
    List,
    Object,
}
