using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Typing;

/// <summary>A JSON number of any size and precision: digits with no zero at their end, times a power of ten that is never worked out.</summary>
internal sealed record ExactNumber(int Sign, string Digits, BigInteger Exponent)
{
    public bool IsWhole => Sign == 0 || Exponent >= 0;

    /// <summary>Null for any other kind of value.</summary>
    public static ExactNumber? Of(JsonNode? value)
    {
        if (value?.GetValueKind() != JsonValueKind.Number)
        {
            return null;
        }

        var halves = value.ToJsonString().Split('e', 'E');
        var decimals = halves[0].Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        var all = halves[0].Replace(".", "", StringComparison.Ordinal).TrimStart('-', '0');
        var digits = all.TrimEnd('0');
        var written = halves.Length > 1 ? BigInteger.Parse(halves[1], CultureInfo.InvariantCulture) : 0;
        var sign = digits.Length == 0 ? 0 : halves[0][0] == '-' ? -1 : 1;
        return new ExactNumber(sign, digits, written - decimals + (all.Length - digits.Length));
    }

    public int Compare(ExactNumber other)
    {
        if (Sign != other.Sign)
        {
            return Sign.CompareTo(other.Sign);
        }

        var bySize = (Exponent + Digits.Length).CompareTo(other.Exponent + other.Digits.Length);
        return Sign * (bySize != 0 ? bySize : Math.Sign(string.CompareOrdinal(Digits, other.Digits)));
    }

    /// <summary>The divisor is not zero.</summary>
    public bool IsMultipleOf(ExactNumber divisor)
    {
        if (Sign == 0 || Exponent < divisor.Exponent)
        {
            return Sign == 0;
        }

        var modulus = BigInteger.Parse(divisor.Digits, CultureInfo.InvariantCulture);
        var scale = BigInteger.ModPow(10, Exponent - divisor.Exponent, modulus);
        return (BigInteger.Parse(Digits, CultureInfo.InvariantCulture) * scale % modulus).IsZero;
    }
}
