namespace MdTemplates.Messages;

/// <summary>The faults of a Scriban template: MDT130 to MDT149.</summary>
internal static class ScribanMessages
{
    public static Diagnostic Syntax(string cause, SourceSpan span) => Error(130, span,
        cause.Contains("`IdentifierSpecial`", StringComparison.Ordinal) ? "A name that starts with '$' cannot follow a dot. Write it in brackets, as in item['$id']."
        : cause.Contains("<end> statement was not found", StringComparison.Ordinal) ? "The template ends inside a block. Add the {{ end }} that closes it."
        : cause.Contains("<end> statement without", StringComparison.Ordinal) ? "This 'end' closes no block. Remove it, or add the 'if' or 'for' that it belongs to."
        : $"This is not valid Scriban: {Sentence(cause)} Correct the code, or put {{%{{ and }}%}} around text that is not code.");

    public static Diagnostic TooDeep(SourceSpan span) => Error(131, span,
        "The template nests too deeply here. Use fewer levels, or split a long expression or chain of conditions.");

    public static Diagnostic UnknownFunction(string name, SourceSpan span) => Error(132, span,
        $"There is no function '{name}'. Expected one of Scriban's, such as 'string.upcase', or one defined with 'func'. Check the spelling."
        + CompositionMessages.HostHint(name));

    public static Diagnostic Include(string name, SourceSpan span) => Error(133, span,
        $"'{name}' cannot be used like this. Write {{{{ include 'part.sbn' }}}} with a fixed name and no pipe, outside {EvaluatedBlocks}.");

    public static Diagnostic AssignedArgument(SourceSpan span) => Error(142, span,
        "An included file cannot change its arguments. Assign to another variable.");

    public static Diagnostic MisplacedChildren(SourceSpan span) => Error(143, span,
        $"'children' can only be shown, as {{{{ children }}}}, or be the whole test of an 'if'. Move it out of any expression, and of {EvaluatedBlocks}.");

    public static Diagnostic Eval(string name, SourceSpan span) => Error(134, span,
        $"'{name}' is not available, because it would run data as code. Write the expression in the template.");

    public static Diagnostic MisplacedText(SourceSpan span) => Error(135, span,
        "'text' cannot escape a value here. It takes one whole value as that is written, as in {{ title | string.upcase | text }}. "
        + $"Apply it last, and move it out of {EvaluatedBlocks}.");

    public static Diagnostic MisplacedComponent(string name, SourceSpan span) => Error(136, span,
        $"The component '{name}' cannot be used here. Give it a {{{{ }}}} of its own, and move it out of {EvaluatedBlocks}.");

    public static Diagnostic UnnamedArgument(string component, SourceSpan span) => Error(137, span,
        $"This argument of '{component}' has no name. A component takes named arguments: write 'name: value'.");

    public static Diagnostic RepeatedArgument(string component, string name, SourceSpan span) => Error(138, span,
        $"'{component}' is given '{name}' twice. Remove one of them.");

    public static Diagnostic UnknownLoopOption(string name, SourceSpan span) => Error(139, span,
        $"A loop has no option '{name}'. Write 'offset: 1', 'limit: 5' or 'reversed'.");

    public static Diagnostic Failed(string cause, SourceSpan span) => Error(140, span,
        $"This cannot be evaluated: {Sentence(cause)} Correct the data, or test the value with 'if' first.");

    public static Diagnostic Endless(SourceSpan span) => Error(141, span,
        "The template was stopped here, because it runs too long or makes too much text. Check that each loop and each recursive function ends.");

    private const string EvaluatedBlocks = "any 'func', 'capture', 'while', 'with' or loop with 'break' or 'continue'";

    private static string Sentence(string text) => text.TrimEnd(' ', '.') + ".";

    private static Diagnostic Error(int number, SourceSpan span, string message) => new($"MDT{number}", DiagnosticSeverity.Error, message, span);
}
