namespace MdTemplates.Conventions;

/// <summary>How a label such as <c>Unit Price</c> becomes a key.</summary>
public enum KeyCasing
{
    /// <summary><c>unitPrice</c></summary>
    Camel,

    /// <summary><c>unit_price</c></summary>
    Snake,

    /// <summary><c>unit-price</c></summary>
    Kebab,

    /// <summary><c>unit price</c></summary>
    Lower,

    /// <summary><c>Unit Price</c></summary>
    Preserve,
}
