using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MdTemplates.Data.Yaml;

/// <summary>Reads one YAML document as JSON data, by the YAML 1.2 core schema, with aliases and <c>&lt;&lt;</c> merges.</summary>
internal sealed class YamlReader
{
    /// <summary>As deep as System.Text.Json reads.</summary>
    private const int MaxDepth = 64;

    /// <summary>In the <see cref="AliasBudget"/> a value weighs 1, and 1 more for each so many characters.</summary>
    private const int CharactersPerWeight = 100;
    private const string CoreTag = "tag:yaml.org,2002:";

    private readonly Parser parser;
    private readonly Dictionary<string, Value> anchors = [];
    private readonly AliasBudget aliases;
    private int offset;

    private YamlReader(string text, AliasBudget aliases) => (parser, this.aliases) = (new Parser(new StringReader(text)), aliases);

    /// <exception cref="YamlReadException">The text is malformed, or is past a limit.</exception>
    public static JsonNode? Read(string text, AliasBudget? aliases = null)
    {
        var skipped = text.StartsWith('\uFEFF') ? 1 : 0;

        // A last line of spaces is a line of the block above it, though YamlDotNet counts it only when it is ended.
        var whole = text.AsSpan().TrimEnd(' ') is [.., '\n'] ended && ended.Length < text.Length ? $"{text[skipped..]}\n" : text[skipped..];
        var reader = new YamlReader(whole, aliases ?? new AliasBudget());
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException fault)
        {
            var cause = fault.Message.TrimEnd('.');
            throw new YamlReadException(cause.Length == 0 ? cause : char.ToLowerInvariant(cause[0]) + cause[1..], (int)fault.Start.Index + skipped);
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException)
        {
            throw new YamlReadException("a bracket, a quote or an escape here is malformed", reader.offset + skipped);
        }
    }

    private static YamlException Fault(ParsingEvent at, string cause) => new(at.Start, at.End, cause);

    private static JsonNode? Resolve(Scalar scalar)
    {
        var tag = scalar.Tag.IsEmpty ? null : scalar.Tag.Value;
        var isTyped = tag is null ? scalar.Style == ScalarStyle.Plain : tag is CoreTag + "int" or CoreTag + "float" or CoreTag + "bool" or CoreTag + "null";
        return isTyped ? YamlScalar.Resolve(scalar.Value) : JsonValue.Create(scalar.Value);
    }

    private static void Merge(JsonObject target, JsonNode? source, ParsingEvent at)
    {
        foreach (var item in source as JsonArray ?? (IEnumerable<JsonNode?>)[source])
        {
            foreach (var (key, value) in item as JsonObject ?? throw Fault(at, "'<<' merges mappings, and this is none"))
            {
                if (!target.ContainsKey(key))
                {
                    target[key] = value?.DeepClone();
                }
            }
        }
    }

    private JsonNode? ReadDocument()
    {
        Next();
        if (Next() is not DocumentStart)
        {
            return null;
        }

        var value = ReadValue(Next(), depth: 0);
        Next();
        return Next() is DocumentStart second ? throw Fault(second, "a second document starts here, and only one is allowed") : value.Node;
    }

    private ParsingEvent Next()
    {
        var next = parser.MoveNext() && parser.Current is { } current ? current : throw new InvalidOperationException();
        offset = (int)next.End.Index;
        return next;
    }

    private Value ReadValue(ParsingEvent start, int depth)
    {
        var value = start switch
        {
            Scalar scalar => new Value(Resolve(scalar), 1 + (scalar.Value.Length / CharactersPerWeight), 0),
            AnchorAlias alias => ReadAlias(alias, depth),
            _ when depth >= MaxDepth => throw Fault(start, $"it nests more than {MaxDepth} levels deep"),
            SequenceStart => ReadSequence(depth),
            MappingStart => ReadMapping(depth),
            _ => throw Fault(start, "a value is missing"),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = value;
        }

        return value;
    }

    private Value ReadAlias(AnchorAlias alias, int depth)
    {
        // An anchor counts once its value has ended, so that no value can hold itself.
        if (!anchors.TryGetValue(alias.Value.Value, out var value))
        {
            throw Fault(alias, $"the alias *{alias.Value.Value} names no value that ends before it");
        }

        return !aliases.TrySpend(value.Weight) ? throw Fault(alias, "its aliases expand to too much data")
            : depth + value.Height > MaxDepth ? throw Fault(alias, $"it nests more than {MaxDepth} levels deep")
            : value with { Node = value.Node?.DeepClone() };
    }

    private Value ReadSequence(int depth)
    {
        JsonArray items = [];
        var whole = new Value(items, 1, 1);
        for (var next = Next(); next is not SequenceEnd; next = Next())
        {
            var item = ReadValue(next, depth + 1);
            items.Add(item.Node);
            whole = whole.Holding(item);
        }

        return whole;
    }

    private Value ReadMapping(int depth)
    {
        JsonObject members = [];
        HashSet<string> written = [];
        var whole = new Value(members, 1, 1);
        for (var next = Next(); next is not MappingEnd; next = Next())
        {
            var keyNode = ReadValue(next, depth + 1).Node;
            var key = (next as Scalar)?.Value ?? (keyNode as JsonValue)?.ToString() ?? throw Fault(next, "a key is a list or a mapping, and must be text");
            var value = ReadValue(Next(), depth + 1);
            whole = whole.Holding(value with { Weight = value.Weight + (key.Length / CharactersPerWeight) });
            if (next is Scalar { Value: "<<", Style: ScalarStyle.Plain })
            {
                Merge(members, value.Node, next);
            }
            else
            {
                members[key] = written.Add(key) ? value.Node : throw Fault(next, $"the key '{key}' appears twice");
            }
        }

        return whole;
    }

    private readonly record struct Value(JsonNode? Node, long Weight, int Height)
    {
        public Value Holding(Value part) => new(Node, Weight + part.Weight, Math.Max(Height, part.Height + 1));
    }
}
