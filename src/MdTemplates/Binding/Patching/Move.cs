namespace MdTemplates.Binding.Patching;

/// <summary>A block that takes its old spelling to a new place.</summary>
/// <param name="Start">Where it started in the value.</param>
/// <param name="End">Where it ended in the value.</param>
/// <param name="Splices">The edits inside it.</param>
internal sealed record Move(int Start, int End, List<Splice> Splices)
{
    public bool HasLoss => Splices.Exists(splice => splice.IsLoss || splice.ContainsLoss);
}
