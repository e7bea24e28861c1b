namespace MdTemplates.Tests.Binding.Patching;

public sealed class FragileTests
{
    private const string Lost = "MDT308";

    [Theory]
    [InlineData("A red <!-- check --> fox runs.", "A red fox walks.")]
    [InlineData("A fox runs <!-- check --> home.", "A fox walks home.")]
    [InlineData("A fox <!-- check --> runs home.", "A fox walks home.")]
    [InlineData("Press <kbd>F5</kbd> and it runs.", "Press F5 and it walks.")]
    [InlineData("Press <kbd>F5</kbd> and it runs.", "Press &lt;kbd&gt;F5&lt;/kbd&gt; and it walks.")]
    [InlineData("A <b>fox</b> runs home.", "A **fox** walks home.")]
    [InlineData("One<br>two, and it runs.", "One&lt;br&gt;two, and it walks.")]
    [InlineData("A fox[^1] runs.\n\n[^1]: A red one.", "A fox walks.")]
    [InlineData("A fox runs[^1] home.\n\n[^1]: A red one.", "A fox walks home.")]
    [InlineData("A fox[^1] runs.\n\n[^1]: Red.", "A fox[^1](Red.) walks.")]
    [InlineData("![A fox](/f.png \"Fox\") It runs.", "![A fox](/f.png) It walks.")]
    [InlineData("![It runs far](/f.png \"Fox\")", "![It walks far](/f.png)")]
    [InlineData("<!-- check -->\n\nA fox runs home.", "A fox walks home.")]
    [InlineData("A fox runs home.\n\n<!-- one -->\n\n<!-- two -->\n\nEnd.", "A fox walks home.\n\nEnd.")]
    public void A_loss_is_held_and_the_edit_applied(string old, string saved) =>
        Value.Sync(old, saved).NeedsReview(Value.Data(old.Replace("runs", "walks")), Lost);

    [Theory]
    [InlineData("One.\n\n<!-- c -->\n\nGone.\n\nTwo.", "One.\n\nTwo.", "One.\n\n<!-- c -->\n\nTwo.")]
    [InlineData("One.\n\n<!-- c -->\n\nOld.\n\nTwo.", "One.\n\n- new\n\nTwo.", "One.\n\n<!-- c -->\n\n- new\n\nTwo.")]
    [InlineData("A <i>red</i> fox runs home.\n\nOne.\n\nTwo.", "One.\n\nTwo.\n\nA red fox runs home.", "One.\n\nTwo.\n\nA <i>red</i> fox runs home.")]
    public void A_loss_is_held_when_blocks_change_around_it(string old, string saved, string stored) => Value.Sync(old, saved).NeedsReview(Value.Data(stored), Lost);

    [Theory]
    [InlineData("One.\n\nPress <kbd>F5</kbd> now.\n\nTwo.", "One.\n\nTwo.")]
    [InlineData("One.\n\n<!-- c -->\n\nTwo.\n\nThree.\n\nFour.", "One.\n\nTwo.\n\nThree.\n\n<!-- c -->\n\nFour.")]
    [InlineData("A <!-- old --> fox.", "A <!-- new --> fox.")]
    public void Markup_that_is_edited_moved_or_deleted_with_its_words_is_no_loss(string old, string saved) => Value.IsPatched(old, saved, saved);
}
