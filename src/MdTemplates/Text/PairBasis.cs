namespace MdTemplates.Text;

/// <summary>Why an item is taken to be an old one, from the weakest evidence to the strongest.</summary>
internal enum PairBasis
{
    None,
    Position,
    Similar,
    Equal,
    Id,
}
