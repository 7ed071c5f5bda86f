namespace S124.Model;

/// <summary>How well a geometry is known (PS 5.6).</summary>
/// <param name="QualityOfHorizontalMeasurement">How the position was found.</param>
/// <param name="UncertaintyFixed">The horizontal position uncertainty, in metres.</param>
public sealed record SpatialQuality(
    QualityOfHorizontalMeasurement? QualityOfHorizontalMeasurement,
    decimal? UncertaintyFixed = null
);

/// <summary>The <c>qualityOfHorizontalMeasurement</c>, by the feature catalogue's codes.</summary>
public enum QualityOfHorizontalMeasurement
{
    /// <summary>Measured in a survey.</summary>
    Surveyed = 1,

    /// <summary>No survey exists, or only a very poor one.</summary>
    Unsurveyed = 2,

    /// <summary>Surveyed, but not well enough.</summary>
    InadequatelySurveyed = 3,

    /// <summary>Known only roughly.</summary>
    Approximate = 4,

    /// <summary>Reported in several places, and confirmed in none.</summary>
    PositionDoubtful = 5,

    /// <summary>From a source that cannot be relied on.</summary>
    Unreliable = 6,

    /// <summary>Reported and confirmed, but not by a survey.</summary>
    ReportedNotSurveyed = 7,

    /// <summary>Reported, and not confirmed.</summary>
    ReportedNotConfirmed = 8,

    /// <summary>The likeliest position, from incomplete data.</summary>
    Estimated = 9,

    /// <summary>Known exactly, as a defined position is.</summary>
    PreciselyKnown = 10,

    /// <summary>Computed from other data.</summary>
    Calculated = 11,
}
