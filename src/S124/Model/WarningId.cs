namespace S124.Model;

/// <summary>
/// A <c>messageSeriesIdentifier</c>, exactly as written. Equality compares every field; which of them make two
/// identifiers name the same warning is the open question <c>identity-fields</c>.
/// </summary>
public sealed record WarningId(string Agency, string Series, int Year, int Number, WarningType Type)
{
    /// <summary>The <c>interoperabilityIdentifier</c>.</summary>
    public string? Mrn { get; init; }

    public string? Nationality { get; init; }

    public Scope Scope => Type.Scope;

    /// <summary>The form used on the air, such as <c>NAVAREA I 41/26</c>.</summary>
    public override string ToString() => $"{Series} {Number}/{Year % 100:00}";
}
