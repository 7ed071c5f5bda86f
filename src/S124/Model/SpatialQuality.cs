namespace S124.Model;

/// <summary>How well a geometry is known (PS 5.6).</summary>
/// <param name="UncertaintyFixed">The horizontal position uncertainty, in metres.</param>
public sealed record SpatialQuality(QualityOfHorizontalMeasurement? QualityOfHorizontalMeasurement, decimal? UncertaintyFixed = null);

/// <summary>The <c>qualityOfHorizontalMeasurement</c>, by the feature catalogue's codes.</summary>
public enum QualityOfHorizontalMeasurement
{
    Surveyed = 1,
    Unsurveyed = 2,
    InadequatelySurveyed = 3,
    Approximate = 4,
    PositionDoubtful = 5,
    Unreliable = 6,
    ReportedNotSurveyed = 7,
    ReportedNotConfirmed = 8,
    Estimated = 9,
    PreciselyKnown = 10,
    Calculated = 11,
}
