namespace MdTemplates.Compilation;

/// <summary>What a <see cref="State"/> does. Only the first three take something from the document.</summary>
internal enum StateKind
{
    Token,
    Block,
    Hole,
    HoleStart,
    Loop,
    Item,
    ItemEnd,
    LoopEnd,
    Choice,
    ChoiceEnd,
    End,
}
