using MdTemplates.Alignment;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>
/// What each step of a reading costs; the cheapest reading wins. Costs under 1,000 choose among readings that all fit the
/// template. Costs from 1,000 up are for departures from it, and their order is what matters.
/// </summary>
internal static class Costs
{
    /// <summary>A reading in which the template explains more of the document is better.</summary>
    public const int FixedMatch = -3;

    /// <summary>Keeps loops from inventing empty items.</summary>
    public const int Item = 1;

    /// <summary>Breaks the tie between a branch that is not taken, and one that is taken for a value which is then empty.</summary>
    public const int EmptyThoughTested = 1;

    /// <summary>More than <see cref="Item"/>: blocks are shared out before any slot takes a second.</summary>
    public const int FurtherBlock = 2;

    /// <summary>Breaks the tie between branches that look alike, in favour of the one that was rendered.</summary>
    public const int UnusedBranch = 2;

    /// <summary>Outweighs <see cref="FixedMatch"/>: a space is no reason to start a new line's item.</summary>
    public const int SpaceForLineEnd = 5;

    /// <summary>A line end is more likely the template's than a value's.</summary>
    public const int LineEndInValue = 1;

    /// <summary>Text in the place of what another part of the template wrote.</summary>
    public const int OtherPlace = 6;

    /// <summary>A value that ends inside its own parentheses. Outweighs a separator's <see cref="FixedMatch"/>, so "a (b, c)" is one item.</summary>
    public const int InsideBrackets = 12;

    /// <summary>A new block is more likely meant for a value than for the computed text beside it.</summary>
    public const int NewInComputed = 13;

    /// <summary>Text that another part of the template wrote.</summary>
    public const int OtherOwner = 20;

    /// <summary>One token of fixed text added or dropped.</summary>
    public const int TextEdit = 50;

    /// <summary>The most that the text inside one block can weigh in the choice among blocks.</summary>
    public const int MostForText = 200;

    /// <summary>Sections that are all there, in another order.</summary>
    public const int MovedSections = 1000;

    /// <summary>A block that is recognisably the template's, in other words or another form.</summary>
    public const int Reworded = 1000;

    /// <summary>The template takes an edited block of a value for its own.</summary>
    public const int TakenFromEditedValue = 1500;

    /// <summary>A value takes a block that was, or looks like, the template's own. Two of these outweigh a missing block.</summary>
    public const int TakenFromTemplate = 2000;

    /// <summary>A heading of the right level with other words; cheaper than calling its section missing.</summary>
    public const int Renamed = 2500;

    /// <summary>A heading and all below it.</summary>
    public const int MissingSection = 3000;

    /// <summary>A little more than a section, so that the blocks above a gap are not split up to fill it.</summary>
    public const int MissingBlock = 3010;

    /// <summary>The template takes an unchanged block of a value for its own; worse than missing that block.</summary>
    public const int TakenFromValue = 3500;

    /// <summary>A block that nothing explains: the last resort.</summary>
    public const int StrayBlock = 4000;

    /// <summary>The cost of giving some text to a node, or with null to the template's own text.</summary>
    public static int OfGiving(Owner owner, Node? taker) =>
        owner.Basis == PairBasis.None || owner.Slot?.Node == taker ? 0 : owner.IsKnown ? OtherOwner : OtherPlace;
}
