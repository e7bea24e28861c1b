using System.Text.RegularExpressions;
using MdTemplates.Binding;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>
/// A value does not take on its surroundings' shape: new text in it must not look like a part of the template next to it.
/// What the value had before is exempt.
/// </summary>
internal sealed partial class Shape(SlotEdit edit, Surroundings around)
{
    private const string Commas = ",;，、،؛；";

    // More words than this around a comma are a sentence.
    private const int MostWordsInField = 4;

    private const int BoldLevel = 7;

    // A longer text is a body, which may get sections of its own.
    private const int MostBlocksInIntroduction = 3;

    // No editor wraps a shorter line.
    private const int NarrowestWrap = 40;

    // Each with its other spellings. These part a line also where a label stands beside them.
    private static readonly string[] Bars = ["|｜", "·•", "•·"];

    private readonly string old = edit.Old;
    private readonly string text = edit.New.Text;

    /// <summary>An extraction cannot know what is new, so it only looks for labelled lines.</summary>
    public static Evidence? DoubtOf(SlotEdit edit, CompiledTemplate template, bool isExtraction)
    {
        var shape = new Shape(edit, Surroundings.Of(template.Pattern, edit.Slot));
        var isBlock = edit.Context.Kind == ContextKind.Block;
        return !edit.Context.IsMarkdown ? null
            : !isBlock && shape.HasLabelledLine(isExtraction) ? Evidence.LikeField
            : isExtraction ? null
            : shape.IsStandIn() ? Evidence.TemplateText
            : shape.HasLazyLine() ? Evidence.LikeItem
            : !isBlock ? (shape.HasSeparator() ? Evidence.LikeSeparator : null)
            : shape.HasSiblingSection(template.Pattern) || shape.HasBrokenTitle() ? Evidence.LikeSection
            : shape.HasLabelledBlock() ? Evidence.LikeField
            : null;
    }

    // Between dashes or plus signs, or with the template's own keys in a fence.
    private static bool IsFrontMatter(string opening, Label? label, List<string> keys) => label is { IsMarked: false }
        && (opening is "---" or "+++" || (opening.StartsWith("```", StringComparison.Ordinal) && keys.Contains(label.Name, StringComparer.OrdinalIgnoreCase)));

    // Each heading's level, with the block under it. A bold first line is the lowest heading.
    private static List<(int Level, int Next)> TitlesOf(Document value)
    {
        bool StartsBold(int block) => value[block] == Token.Paragraph && value[block + 1] == Token.Strong
            && value.Node(block + 1).End is var end && (end == value.Mate(block) || value.IsLineEnd(end) || value[end] == Token.Break);
        return [.. value.Blocks(value.All).Where(block => Token.IsHeading(value[block]) || StartsBold(block))
            .Select(block => (Token.IsHeading(value[block]) ? value[block] - Token.Paragraph : BoldLevel, value.Node(block).End))];
    }

    [GeneratedRegex(@"^ {0,3}(#{1,6}(\s|$)|(=+|-+)\s*$|(\*\*|__).*(\*\*|__)\s*$)", RegexOptions.Multiline)]
    private static partial Regex TitleLine();

    // One sign with no space after it is a hashtag.
    [GeneratedRegex(@"^(?<signs>#{2,6})\p{L}.*", RegexOptions.Multiline)]
    private static partial Regex UnspacedHeading();

    [GeneratedRegex(@"^\*\*[^*:\n]{1,100}\*\* ?[^\p{L}\p{N}\s:.,].*", RegexOptions.Multiline)]
    private static partial Regex BoldLead();

    // How lists end in prose.
    [GeneratedRegex(@"^( (and|or|&|und|et|y|e|en|og|och|i|и) |和|と|及)")]
    private static partial Regex Conjunction();

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]|`[^`]*`|（[^（）]*）|""[^""]*""")]
    private static partial Regex Enclosed();

    private bool IsStandIn() => around.StandIns.Count > 0 && around.StandIns.Contains(text.Trim().Trim('*', '_'), StringComparer.OrdinalIgnoreCase);

    // A line right under an item, with no marker that Markdown knows, joins that item.
    private bool HasLazyLine()
    {
        var prefix = edit.Context.Prefix;
        bool IsLazy(string line) => line.TrimStart(' ', '\r', '>') is [not '\t', ..] rest && line.Length - rest.Length < prefix.Length;
        return prefix.EndsWith("  ", StringComparison.Ordinal) && edit.Source.Split('\n').Skip(1).Any(IsLazy);
    }

    // An editor that fills lines may start one with any word, but not after a short line.
    private bool HasLabelledLine(bool isExtraction)
    {
        var own = around.Above.FirstOrDefault();
        if (!edit.Source.Contains('\n') || (own is null && isExtraction))
        {
            return false;
        }

        var lines = edit.Source.Split('\n');
        var had = old.Split('\n').Select(line => Label.Of(line)?.Name).ToHashSet();
        var mayBeFilled = isExtraction || !text.Contains('\n');
        bool IsField(Label? label, string above) =>
            label is not null && !had.Contains(label.Name) && (own is null ? label.HasShortValue : !isExtraction || label.IsMarked == own.IsMarked)
            && (label.IsMarked || !mayBeFilled || above.Length < NarrowestWrap);
        return lines.Skip(1).Zip(lines).Any(each => IsField(Label.Of(each.First), each.Second));
    }

    private bool HasSeparator()
    {
        bool Gains(string mark) => text.Contains(mark, StringComparison.Ordinal) && !old.Contains(mark, StringComparison.Ordinal);
        bool IsComma(string mark) => Commas.Contains(mark.Trim(), StringComparison.Ordinal);
        var joiner = around.Joiner?.Trim() ?? "";
        bool Unpairs(string pair) => (joiner.Length > 0 || around.Fixed.Exists(run => run.Contains(pair[1])))
            && !Brackets.ArePaired(text, pair[0], pair[1]) && Brackets.ArePaired(old, pair[0], pair[1]);

        // After a label's colon comes the rest of the line, whatever it holds.
        bool Separates(string run) =>
            run.Contains(' ') && run.Trim().Length > 0 && !run.Any(c => char.IsLetterOrDigit(c) || Token.IsStructure(c) || ":：([（".Contains(c));
        var between = around.Fixed.Skip(1).SkipLast(1).ToList();
        var separators = between.Where(Separates).Where(run => !IsComma(run) || Words.Of(old).Count <= MostWordsInField)
            .Concat(Bars.Where(bar => between.Exists(run => run.Contains($" {bar[0]} ", StringComparison.Ordinal)))
            .SelectMany(bar => bar.Select(mark => $"{mark}")));
        var splitsQuote = joiner.Length > 0 && Gains("\"") && text.AsSpan().Count('"') % 2 == 1
            && (text.StartsWith('"') || text is [.., not (>= '0' and <= '9'), '"']);
        var joiners = joiner.Length == 0 || joiner.Any(char.IsLetter) ? [] : IsComma(joiner) ? Commas.Select(comma => $"{comma}") : [joiner];
        return Unpairs("()") || Unpairs("[]") || Unpairs("（）") || splitsQuote || separators.Any(Gains)
            || joiners.Any(mark => Gains(mark) && Enclosed().Replace(text, "").Contains(mark, StringComparison.Ordinal))
            || (joiner.Length > 0 && around.IsWholeItem
            && (text.Length == 0 || (old.Length > 0 && text.StartsWith(old, StringComparison.Ordinal) && Conjunction().IsMatch(text.AsSpan(old.Length)))));
    }

    // A heading as high as its own, or as the one that it introduces; or a lower one with the rest of an item under it.
    private bool HasSiblingSection(Pattern pattern)
    {
        var (_, _, start, end) = new Hunk(0, old.Length, 0, text.Length).Trimmed(old, text);
        var changedLines = text.AsSpan((text.AsSpan(0, start).LastIndexOf('\n') + 1)..(text.IndexOf('\n', end) is >= 0 and var next ? next : text.Length));
        var own = around.HasBoldTitle ? BoldLevel : around.Level;
        if (own + around.NextLevel == 0 || !TitleLine().IsMatch(changedLines) || Document.TryParse(text) is not { } value
            || Document.TryParse(old) is not { } before)
        {
            return false;
        }

        bool StartsItem(int next) =>
            around.HasOwnTitle && next < value.Tokens.Length && value[next] == Token.Paragraph && Matcher.CouldTake(pattern, value, next);
        var highest = TitlesOf(before).Select(title => title.Level).DefaultIfEmpty(int.MaxValue).Min();
        var isIntroduction = highest > around.NextLevel && before.Blocks(before.All).Count <= MostBlocksInIntroduction;
        return TitlesOf(value)
            .Exists(title => title.Level < highest && (title.Level <= own || (isIntroduction && title.Level <= around.NextLevel) || StartsItem(title.Next)));
    }

    // The first line of a new entry, typed not quite as the template has it.
    private bool HasBrokenTitle()
    {
        int Headings(string value) => UnspacedHeading().Matches(value).Count(line => line.Groups["signs"].Length <= Math.Max(around.Level, around.NextLevel));
        return (around.HasBoldLead && BoldLead().Count(text) > BoldLead().Count(old))
            || (text.Contains("##", StringComparison.Ordinal) && Headings(text) > Headings(old));
    }

    // Any label at the edge beside a labelled line, and one of the template's own labels anywhere.
    private bool HasLabelledBlock()
    {
        var keys = text.AsSpan().TrimStart() is ['-' or '+' or '`', ..] ? around.Keys : null;
        if (around.Above.Count + around.Below.Count == 0 && keys is null)
        {
            return false;
        }

        var had = old.Split('\n', StringSplitOptions.TrimEntries).ToHashSet();
        var lines = text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var names = new Lazy<HashSet<string?>>(() => [.. had.Select(line => Label.Of(line)?.Name)]);
        Label? NewLabel(string line) => !had.Contains(line) && Label.Of(line) is { } label && !names.Value.Contains(label.Name) ? label : null;
        bool IsField(string line, List<Label> beside) =>
            NewLabel(line) is { } label && beside.Exists(other => (label.IsMarked && other.IsMarked) || label.HasShortValue);
        var own = around.Above.Concat(around.Below).Select(label => label.Name).ToHashSet();
        return lines.Take(1).Any(line => IsField(line, around.Above)) || lines.TakeLast(1).Any(line => IsField(line, around.Below))
            || lines.Any(line => NewLabel(line) is { } label && own.Contains(label.Name))
            || (keys is not null
            && lines.Zip(lines.Skip(1)).Take(2).Any(pair => !had.Contains(pair.Second) && IsFrontMatter(pair.First, Label.Of(pair.Second), keys)));
    }
}
