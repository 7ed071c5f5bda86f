using S124.Geometry;

namespace S124.Model;

/// <summary>A label for a part (PS 4.4).</summary>
/// <param name="Text">The words to show.</param>
/// <param name="TextOffsetBearing">The direction from the point to the text, in degrees from true north.</param>
/// <param name="TextOffsetDistance">The distance from the point to the text, in millimetres on the display.</param>
/// <param name="TextRotation">Whether the text is turned to lie along that bearing.</param>
/// <param name="Geometry">The point that it is placed from.</param>
/// <param name="ScaleMinimum">The denominator of the smallest scale at which it is shown.</param>
public sealed record TextPlacement(
    string Text,
    int TextOffsetBearing,
    int TextOffsetDistance,
    bool TextRotation,
    PointShape Geometry,
    int? ScaleMinimum = null
);
