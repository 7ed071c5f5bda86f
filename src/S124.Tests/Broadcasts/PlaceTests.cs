using S124.Broadcasts.Phrases;
using S124.Checks;
using S124.Geometry;

namespace S124.Tests.Broadcasts;

internal sealed class PlaceTests
{
    private const string A = "55-00N 003-00E";
    private const string B = "55-00N 004-00E";
    private const string C = "56-00N 004-00E";
    private const string D = "56-00N 003-00E";
    private const string Other = "50-00N 003-00E, 50-00N 004-00E, 51-00N 004-00E";

    [TestCase("55-30.0N 012-15.0E", 55.5, 12.25)]
    [TestCase("55-30-36S 012-15-18W", -55.51, -12.255)]
    [TestCase("55°30,6'N, 12°15,3'E", 55.51, 12.255)]
    [TestCase("55 30 36N 012 15 18E", 55.51, 12.255)]
    [TestCase("55.5n 12.25w", 55.5, -12.25)]
    [TestCase("055-30N\n      012–15E", 55.5, 12.25)]
    [TestCase("PLATFORM 12/34 55-30.0N 012-15.0E", 55.5, 12.25)]
    [TestCase("BUOY 12 55 30.0N 012 15.0E", 55.5, 12.25)]
    [TestCase("ICEBERG A70,55-30.0N 012-15.0E", 55.5, 12.25)]
    [TestCase("NO 5 55-30N 012-15E", 55.5, 12.25)]
    [TestCase("NO 5 55.5N 12.25E", 55.5, 12.25)]
    public void A_position_is_read(string text, double latitude, double longitude)
    {
        var position = PositionText.In(text).Single().Position;

        Assert.That(position.Latitude, Is.EqualTo(latitude).Within(1e-9));
        Assert.That(position.Longitude, Is.EqualTo(longitude).Within(1e-9));
    }

    [TestCase($"WRECK IN {A}.", "point")]
    [TestCase($"BUOYS IN:\nA. {A}.\nB. {B}.", "point point")]
    [TestCase($"RIG LIST:\n{A} ALPHA.\n{B} BRAVO.\n{C} CHARLIE.", "point point point")]
    [TestCase($"S/V OVERDUE, BOUND FOR CORK ({A}).", "point")]
    [TestCase($"FIRING IN AREA BOUND BY\n{A}, {B},\n{C}, {D}.", "area4")]
    [TestCase($"firing in area bounded by {A}, {B}, {C} and {D}.", "area4")]
    [TestCase($"FIRING IN AREA BOUNDED BY LINES JOINING {A}, {B}, {C}, {A}.", "area3")]
    [TestCase($"FIRING IN AREA BOUND BY {A}, {B}. {C}, {D}.", "area4")]
    [TestCase($"FIRING IN AREA BOUND BY {A}, {B}, {C} AND {Other}.", "area3 area3")]
    [TestCase($"FIRING IN: {A}, {B}, {C}, {A}.", "area3")]
    [TestCase($"1. FIRING IN AREAS BOUND BY:\nA. {A}, {B}, {C}.\nB. {Other}.\n2. BUOYS:\nA. {D}.", "area3 area3 point")]
    [TestCase($"FIRING:\nA. IN AREA BOUND BY {A}, {B}, {C}.\nB. IN VICINITY {D}.", "area3 point")]
    [TestCase("FIRING IN AREA BETWEEN 56-00N 55-00N AND 003-00E 004-00E.", "area4")]
    [TestCase($"SURVEY ALONG TRACKLINE JOINING {A}, {B}, {C}.", "line3")]
    [TestCase($"SURVEY ALONG TRACKLINES BETWEEN:\nA. {A} AND {B}.\nB. {C} AND {D}.", "line2 line2")]
    [TestCase($"MAN OVERBOARD VICINITY TRACKLINE BETWEEN BREST ({A}) AND CORK ({B}).", "line2")]
    [TestCase($"MAN OVERBOARD ON TRACKLINE BETWEEN {A} AT 220001Z DEC AND {B} AT 220250Z DEC.", "line2")]
    [TestCase($"TOW ALONG LINE JOINING {A}, {B}. TUG IN {A}.", "line2 point")]
    [TestCase($"SURVEY ALONG TRACKLINE JOINING {A}, {C}, {B}, {D}.", "line3 line2")]
    [TestCase($"FIRING WITHIN TWO MILES OF {A}.", "circle3704")]
    [TestCase($"FIRING WITHIN 1,500 METRES OF {A}.", "circle1500")]
    [TestCase($"FIRING WITHIN A RADIUS OF 0.5 NM CENTRED ON {A}.", "circle926")]
    [TestCase($"FIRING WITHIN TEN MILES OF:\nA. {A}.\nB. {B}.", "circle18520 circle18520")]
    [TestCase($"FIRING WITHIN:\nA. 30 MILES OF {A}\nB. 2 KM OF {B}.", "circle55560 circle2000")]
    [TestCase("DEBRIS IN AREA BOUND BY 10-00N 179-00E, 10-00N 179-00W, 11-00N 179-00W, 11-00N 179-00E.", "area4 area4")]
    [TestCase("TOW ALONG LINE JOINING 10-00N 179-00E, 11-00N 179-00W.", "line2 line2")]
    public void A_place_gets_valid_geometry(string text, string shapes)
    {
        var message = Broadcast.Of(text);

        Assert.That(Describe(message.Dataset.Shapes), Is.EqualTo(shapes));
        Assert.That(message.Causes(), Is.Empty);
        Assert.That(message.Findings(), Is.Empty);
    }

    [TestCase($"FIRING IN AREA BOUND BY {A}, {B}, 56-75N 004-00E, {D}.", "", "DamagedPosition")]
    [TestCase($"FIRING IN AREA BOUND BY {A}, {B}, {C}, 56-00 003-00E.", "", "DamagedPosition")]
    [TestCase($"FIRING IN AREA BOUND BY {A}, {B}, {C}, 56-00 003-00.", "", "DamagedPosition")]
    [TestCase($"FIRING IN AREA BOUND BY {A}, {B}, 56-00N 004-00, {D}.", "", "DamagedPosition")]
    [TestCase($"BUOYS IN:\nA. {A}.\nB. 95-00N 003-00E.", "point", "DamagedPosition")]
    [TestCase("ICE NORTH OF 75-00N.", "", "DamagedPosition")]
    [TestCase($"FIRING IN AREA BOUND BY {A}, {C}, {B}, {D}.", "", "CrossedOutline")]
    [TestCase($"FIRING IN AREA BOUND BY {A}, {B}.", "", "TooFewPositions")]
    [TestCase($"FIRING IN AREA BOUND BY {A}, {B}, {C} AND THE COASTLINE.", "", "OpenOutline")]
    [TestCase($"FIRING IN AREA BOUND BY THE COASTLINE AND LINE JOINING {A}, {B}, {C}.", "", "OpenOutline")]
    [TestCase("DEBRIS IN AREA BOUND BY 85-00N 000-00E, 85-00N 120-00E, 85-00N 120-00W.", "", "RoundPole")]
    [TestCase($"WRECK 12 MILES WEST OF {A}.", "", "Offset")]
    [TestCase($"FIRING WITHIN TWENTY FIVE MILES OF {A}.", "", "Offset")]
    [TestCase($"FIRING: {A}, {B}, {C}.", "point point point", "UnjoinedPositions")]
    [TestCase($"FIRING WITHIN ONE MILE OF {A} BETWEEN 285 DEGREES AND 040 DEGREES.", "circle1852", "Sector")]
    [TestCase($"WORKS WITHIN TWO MILES OF TRACKLINE JOINING {A}, {B}.", "line2", "LineWidth")]
    public void A_doubtful_place_is_not_guessed(string text, string shapes, string cause)
    {
        var message = Broadcast.Of(text);

        Assert.That(Describe(message.Dataset.Shapes), Is.EqualTo(shapes));
        Assert.That(message.Causes(), Is.EqualTo(cause));
    }

    [Test]
    public void An_area_has_the_stated_corners_clockwise()
    {
        var area = Broadcast.Of($"FIRING IN AREA BOUND BY {A}, {B}, {C}.").Dataset.Shapes.Single();

        Assert.That(area.Positions, Is.EqualTo(new Position[] { new(55, 3), new(56, 4), new(55, 4), new(55, 3) }));
    }

    [Test]
    public void A_circle_over_180_is_cut_there()
    {
        var message = Broadcast.Of("DEBRIS WITHIN 60 MILES OF 00-00N 179-30E.");

        var boxes = message.Dataset.Shapes.Select(shape => shape.Bounds!.Value).OrderBy(box => box.West);

        // On the equator, 60 miles are 0.998 degrees.
        Assert.That(
            boxes.SelectMany(box => new[] { box.West, box.East }),
            Is.EqualTo([-180, -179.502, 178.502, 180]).Within(0.001)
        );
        Assert.That(DatasetValidator.Validate(message.FileName, message.Bytes), Is.Empty);
    }

    private static string Describe(IEnumerable<Shape> shapes) => string.Join(' ', shapes.Select(Describe));

    private static string Describe(Shape shape) =>
        shape switch
        {
            SurfaceShape { Exterior.Segments: [ArcByCentre circle] } => $"circle{circle.RadiusMetres:0}",
            SurfaceShape => $"area{shape.Positions.Count() - 1}",
            CurveShape => $"line{shape.Positions.Count()}",
            _ => "point",
        };
}
