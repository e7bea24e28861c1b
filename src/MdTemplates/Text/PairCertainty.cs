namespace MdTemplates.Text;

/// <summary>Whether an item is an edit of its partner, or may be a new item that replaced it.</summary>
internal enum PairCertainty
{
    /// <summary>It may as well be a new item, or another old one.</summary>
    Guess,

    /// <summary>It has its partner's key, or something else that no other item has.</summary>
    Recognised,
}
