namespace MdTemplates.Matching;

/// <summary>What a <see cref="Step"/> decided.</summary>
internal enum StepKind
{
    Hole,
    Block,
    Loop,
    Item,
    ItemEnd,
    LoopEnd,
    Branch,
    ChoiceEnd,

    /// <summary>The document differs from the template in a way that is only spelling, such as letter case in a heading.</summary>
    Respelled,
    Reworded,
    Renamed,
    Moved,
    Missing,
    Stray,
    ExtraColumn,

    /// <summary>What is read in these tokens is less than certain.</summary>
    Doubt,
}
