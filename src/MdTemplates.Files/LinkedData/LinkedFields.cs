using System.Text.Json.Nodes;

namespace MdTemplates.Files.LinkedData;

/// <summary>A document's fields, with the keywords among them or lifted out, and the way back to their first order.</summary>
internal sealed class LinkedFields
{
    private readonly List<string> order;
    private readonly JsonObject lifted = [];
    private readonly bool isFlat;

    public LinkedFields(JsonObject fields, LinkedMode mode)
    {
        (Data, isFlat, order) = (fields, mode == LinkedMode.Flat, [.. fields.Select(member => member.Key)]);
        foreach (var key in Keywords.All.Select(KeyOf).Where(key => !isFlat && Data.ContainsKey(key)))
        {
            var value = Data[key];
            Data.Remove(key);
            lifted[key] = value;
        }
    }

    public JsonObject Data { get; }

    public JsonNode? this[string keyword]
    {
        get => Data.TryGetPropertyValue(KeyOf(keyword), out var value) ? value : lifted[KeyOf(keyword)];
        set
        {
            var key = KeyOf(keyword);
            if (ReferenceEquals(value, this[keyword]))
            {
                return;
            }

            if (value is null)
            {
                Data.Remove(key);
                lifted.Remove(key);
                return;
            }

            var holder = isFlat || Data.ContainsKey(key) ? Data : lifted;
            holder[key] = value.Parent is null ? value : value.DeepClone();
        }
    }

    /// <summary>A copy of every field. A keyword is back below the key that it followed, and a new one is at the top.</summary>
    public JsonObject All()
    {
        var all = Data.DeepClone().AsObject();
        foreach (var key in order.Where(key => lifted.ContainsKey(key) && !all.ContainsKey(key)))
        {
            var above = order.Take(order.IndexOf(key)).LastOrDefault(all.ContainsKey);
            all.Insert(above is null ? 0 : all.IndexOf(above) + 1, key, lifted[key]?.DeepClone());
        }

        foreach (var keyword in Keywords.All.Reverse().Where(keyword => this[keyword] is not null && !order.Contains(KeyOf(keyword))))
        {
            all.Remove(KeyOf(keyword));
            all.Insert(0, KeyOf(keyword), this[keyword]!.DeepClone());
        }

        return all;
    }

    private string KeyOf(string keyword) => Array.Find(Keywords.Spellings(keyword), key => Data.ContainsKey(key) || lifted.ContainsKey(key)) ?? keyword;
}
