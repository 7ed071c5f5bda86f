using S124.Geometry;

namespace S124.Model;

/// <summary>What is warned about, and where (PS 4.1).</summary>
public sealed record NavwarnPart
{
    /// <summary>The <c>information</c> of the part's <c>warningInformation</c>.</summary>
    public ValueList<LocalText> Information { get; init; }

    /// <summary>The kinds of hazard, from <see cref="Catalogue.CodeList.NavwarnTypeDetails"/>.</summary>
    public ValueList<CodeListValue> NavwarnTypeDetails { get; init; }

    /// <summary>What ships may not do there, if anything.</summary>
    public Restriction? Restriction { get; init; }

    /// <summary>When the hazard is present.</summary>
    public ValueList<FixedDateRange> FixedDateRanges { get; init; }

    /// <summary>The names of the thing warned about, in each language.</summary>
    public ValueList<FeatureName> FeatureNames { get; init; }

    /// <summary>The same thing in other products, such as a list of lights.</summary>
    public ValueList<FeatureReference> FeatureReferences { get; init; }

    /// <summary>Where it is. A part that is only text has none.</summary>
    public ValueList<Shape> Geometry { get; init; }

    /// <summary>The features of that type that are linked to this part.</summary>
    public ValueList<NavwarnAreaAffected> AreasAffected { get; init; }

    /// <summary>The labels that are linked to this part.</summary>
    public ValueList<TextPlacement> TextPlacements { get; init; }
}

/// <summary>Waters that a part affects beyond its own position (PS 4.2).</summary>
/// <param name="Geometry">Where they are.</param>
public sealed record NavwarnAreaAffected(ValueList<Shape> Geometry);

/// <summary>The name of the thing warned about.</summary>
/// <param name="Language">A code of ISO 639-2/T, such as <c>eng</c>.</param>
/// <param name="Name">The name in that language.</param>
/// <param name="NameUsage">When it is to be shown.</param>
public sealed record FeatureName(string Language, string Name, NameUsage? NameUsage = null);

/// <summary>Identifies the thing warned about in other products.</summary>
/// <param name="AtoNNumbers">Its numbers in lists of aids to navigation.</param>
/// <param name="InteroperabilityIdentifiers">Its Maritime Resource Names.</param>
public sealed record FeatureReference(ValueList<string> AtoNNumbers, ValueList<string> InteroperabilityIdentifiers);

/// <summary>The <c>nameUsage</c>, by the feature catalogue's codes.</summary>
public enum NameUsage
{
    /// <summary>The name to show by default.</summary>
    DefaultNameDisplay = 1,

    /// <summary>A name to show in another language.</summary>
    AlternateNameDisplay = 2,
}
