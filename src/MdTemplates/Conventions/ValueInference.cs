namespace MdTemplates.Conventions;

/// <summary>Which texts become other values than strings. Letter case does not matter.</summary>
[Flags]
public enum ValueInference
{
    /// <summary>Every value is a string.</summary>
    None = 0,

    /// <summary>Plain decimal numbers that every JSON reader holds exactly, so neither <c>007</c> nor a long id.</summary>
    Numbers = 1,

    /// <summary><c>true</c>, <c>yes</c>, <c>false</c> and <c>no</c>.</summary>
    Booleans = 2,

    /// <summary>An empty text, <c>null</c>, <c>nil</c>, <c>none</c>, <c>n/a</c> and <c>-</c>.</summary>
    Nulls = 4,

    /// <summary>Numbers, booleans and nulls.</summary>
    All = Numbers | Booleans | Nulls,
}
