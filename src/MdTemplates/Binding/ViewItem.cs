using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>An item in the document, and which item of the data it turns out to be.</summary>
internal sealed class ViewItem(Reading reading)
{
    public Reading Reading { get; } = reading;

    /// <summary>Its partner among the old items of its own loop.</summary>
    public Pair Pair { get; set; } = Pair.None;

    /// <summary>The loop and old item that it came from, if that was another loop.</summary>
    public (LoopView View, int Old)? Origin { get; set; }

    /// <summary>It may as well be a new item as the one from <see cref="Origin"/>.</summary>
    public bool HasDoubtfulOrigin { get; set; }

    public Draft? Draft { get; set; }

    /// <summary>How this loop's body rendered it; null if it did not.</summary>
    public Trace? Trace { get; set; }

    public Evidence Evidence { get; set; } = Evidence.Exact;

    /// <summary>It is new to this loop, so it must be made to pass the loop's filter.</summary>
    public bool HasEntered => Pair.Old < 0;
}
