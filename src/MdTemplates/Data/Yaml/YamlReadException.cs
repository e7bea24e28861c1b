namespace MdTemplates.Data.Yaml;

/// <summary>YAML that cannot be read as data. The message is a clause, for the caller to place in its own sentence.</summary>
internal sealed class YamlReadException(string cause, int offset) : Exception(cause)
{
    /// <summary>Where the fault is, in UTF-16 characters from the start of the YAML.</summary>
    public int Offset { get; } = offset;
}
