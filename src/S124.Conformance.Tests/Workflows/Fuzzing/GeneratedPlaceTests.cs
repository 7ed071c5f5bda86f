using NetTopologySuite.IO;
using S124.Workflows.Fuzzing.Stories;

namespace S124.Conformance.Tests.Workflows.Fuzzing;

/// <summary>A minute of latitude is a mile, and a minute of longitude is half a mile at 60°.</summary>
public sealed class GeneratedPlaceTests
{
    private const string Frame = "POLYGON ((0 0, 0 3, 3 3, 3 0, 0 0), (1 1, 1 2, 2 2, 2 1, 1 1))";

    [TestCase("POINT (0 60)", 0, "POINT (1 60)", 35, true)]
    [TestCase("POINT (0 60)", 0, "POINT (1 60)", 30, null)]
    [TestCase("POINT (0 60)", 0, "POINT (1 60)", 25, false)]
    [TestCase("POINT (0 60)", 20, "POINT (1 60)", 15, true)]
    [TestCase("POINT (180.1 0)", 0, "LINESTRING (179 0.05, 181 0.05)", 5, true)]
    [TestCase("POINT (0 0)", 0, "LINESTRING (-1 0, 1 0)", 0, null)]
    [TestCase("LINESTRING (0 -1, 0 1)", 0, "LINESTRING (-1 0, 1 0)", 0, true)]
    [TestCase("LINESTRING (0 0, 0 1)", 0, "LINESTRING (-1 0, 1 0)", 0, null)]
    [TestCase(Frame, 0, "POINT (0.5 0.5)", 0, true)]
    [TestCase(Frame, 0, "POINT (1.5 1.5)", 20, false)]
    [TestCase(Frame, 0, "POINT (1.5 1.5)", 40, true)]
    // The rhumb line from 70N 0E to 80N 20E passes 75N at about 8.3E, some 26 miles from where a line straight in
    // degrees does.
    [TestCase("POINT (8.3 75)", 0, "LINESTRING (0 70, 20 80)", 5, null)]
    public void It_answers_only_where_there_is_no_doubt(
        string place,
        int radius,
        string route,
        int buffer,
        bool? near
    ) =>
        Assert.That(
            new GeneratedPlace(new WKTReader().Read(place), radius).IsNear(
                new GeneratedPlace(new WKTReader().Read(route)),
                buffer
            ),
            Is.EqualTo(near)
        );
}
