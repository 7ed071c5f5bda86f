using S124.Geometry;

namespace S124.Model;

/// <summary>What is warned about, and where (PS 4.1).</summary>
public sealed record NavwarnPart
{
    /// <summary>The <c>information</c> of the part's <c>warningInformation</c>.</summary>
    public ValueList<LocalText> Information { get; init; }

    public ValueList<CodeListValue> NavwarnTypeDetails { get; init; }

    public Restriction? Restriction { get; init; }

    public ValueList<FixedDateRange> FixedDateRanges { get; init; }

    public ValueList<FeatureName> FeatureNames { get; init; }

    public ValueList<FeatureReference> FeatureReferences { get; init; }

    public ValueList<Shape> Geometry { get; init; }

    public ValueList<NavwarnAreaAffected> AreasAffected { get; init; }

    public ValueList<TextPlacement> TextPlacements { get; init; }
}

/// <summary>Waters that a part affects beyond its own position (PS 4.2).</summary>
public sealed record NavwarnAreaAffected(ValueList<Shape> Geometry);

/// <summary>A label for a part, offset by a bearing in degrees and a distance in millimetres on the display (PS 4.4).</summary>
public sealed record TextPlacement(string Text, int TextOffsetBearing, int TextOffsetDistance, bool TextRotation, PointShape Geometry, int? ScaleMinimum = null);

/// <summary>The name of the thing warned about.</summary>
public sealed record FeatureName(string Language, string Name, NameUsage? NameUsage = null);

/// <summary>Identifies the thing warned about in other products.</summary>
public sealed record FeatureReference(ValueList<string> AtoNNumbers, ValueList<string> InteroperabilityIdentifiers);

/// <summary>The <c>nameUsage</c>, by the feature catalogue's codes.</summary>
public enum NameUsage
{
    DefaultNameDisplay = 1,
    AlternateNameDisplay = 2,
}

/// <summary>The <c>restriction</c>, by the feature catalogue's codes.</summary>
public enum Restriction
{
    EntryProhibited = 7,
    EntryRestricted = 8,
    AreaToBeAvoided = 14,
    StoppingProhibited = 25,
    SpeedRestricted = 27,
}
