namespace MdTemplates.Conventions.Nodes;

/// <summary>What a marker does. Each end follows its start.</summary>
internal enum Marker
{
    NodeStart,
    NodeEnd,
    MetadataStart,
    MetadataEnd,
    ContentStart,
    ContentEnd,
    ChildrenStart,
    ChildrenEnd,
}
