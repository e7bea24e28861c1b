namespace MdTemplates;

/// <summary>Whether a result can be stored without a person looking at it.</summary>
public enum ResultStatus
{
    /// <summary>Every part of the document is accounted for, and nothing is in doubt.</summary>
    Clean,

    /// <summary>Something was held or could not be placed; the diagnostics say what. The data has the safe changes.</summary>
    Review,
}
