namespace S124.Model;

/// <summary>A value of an open code list (PS 4.3.1): either a listed code or the producer's own words.</summary>
public readonly record struct CodeListValue
{
    private CodeListValue(int? code, string? otherText)
    {
        Code = code;
        OtherText = otherText;
    }

    /// <summary>The feature catalogue's code, or null for a producer's own value.</summary>
    public int? Code { get; }

    /// <summary>The producer's own value, without its <c>other:</c> prefix.</summary>
    public string? OtherText { get; }

    /// <summary>The value with this code. <see cref="Catalogue.CodeList"/> has the labels.</summary>
    public static CodeListValue Listed(int code) => new(code, null);

    /// <summary>A producer's own value, given without the <c>other:</c> prefix.</summary>
    public static CodeListValue Other(string text) => new(null, text);
}
