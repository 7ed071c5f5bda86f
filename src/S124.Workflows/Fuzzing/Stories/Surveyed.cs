using Bogus;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>The ship asks which warnings lie within so many miles of a position, a route or an area.</summary>
internal sealed record Surveyed(DateTimeOffset At, GeneratedPlace Route, int Buffer) : VoyageEvent(At)
{
    public static Surveyed Near(GeneratedPlace place, DateTimeOffset at, SeaArea sea, Randomizer random) =>
        new(
            at,
            random.Number(5) switch
            {
                0 => sea.AreaNear(place),
                1 or 2 => sea.PositionNear(place),
                _ => sea.RoutePast(place),
            },
            random.ArrayElement([0, 0, 2, 5, 10, 20])
        );

    public string Sentence =>
        $"the ship filters by the {Route.Write(line: "route")}{(Buffer > 0 ? $" with a buffer of {Buffer} NM" : "")}";

    /// <summary>Whether a warning of these places has to be shown, should be hidden, or may be either.</summary>
    public bool? Shows(IEnumerable<GeneratedPlace> places) =>
        places.Aggregate((bool?)false, (shown, place) => shown | place.IsNear(Route, Buffer));

    public override IEnumerable<VoyageEvent> Simpler() => Buffer > 0 ? [this with { Buffer = 0 }] : [];
}
