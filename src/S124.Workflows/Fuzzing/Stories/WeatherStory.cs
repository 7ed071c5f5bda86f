using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.Weather;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>A generated S-412 warning. It applies from its arrival until it expires, unless it has a period.</summary>
internal sealed record Forecast(string Number, string Kind, DateTimeOffset Expires)
{
    public GeneratedPlace? Place { get; init; }

    public Period? Period { get; init; }

    public DateTimeOffset? NextUpdate { get; init; }

    /// <summary>Null outside its period, where the guide leaves it open.</summary>
    public bool? IsInForce(DateTimeOffset now) =>
        now > Expires ? false
        : Period?.Holds(now) == false ? null
        : true;
}

/// <summary>One S-412 dataset reaches the ship.</summary>
internal sealed record Forecasted(DateTimeOffset At, IReadOnlyList<Forecast> Warnings) : VoyageEvent(At)
{
    public override int Datasets => 1;

    public override IEnumerable<VoyageEvent> Simpler() =>
        FuzzCase
            .Cuts(Warnings)
            .Where(warnings => warnings.Count > 0)
            .Concat(
                FuzzCase.WithOneSmaller(Warnings, warning =>
                    new[] { warning with { Period = null }, warning with { NextUpdate = null } }.Where(one =>
                        one != warning
                    )
                )
            )
            .Select(warnings => this with { Warnings = warnings });
}

/// <summary>Weather warnings that come and expire, beside navigational ones of the same numbers or beside a route (S-412 2.4).</summary>
internal sealed record WeatherStory(IReadOnlyList<VoyageEvent> Happenings) : Story(Happenings)
{
    public override string Noun => "spell of weather";

    public override bool IsSound => Happenings.Any(happening => happening is Forecasted) && base.IsSound;

    public override IEnumerable<string> Tags =>
        [
            KnownTags.S412,
            .. Happenings.Any(happening => happening is Issued) ? (string[])[KnownTags.S124] : [],
            .. Happenings.Any(happening => happening is Surveyed)
                ? (string[])[KnownTags.Profile("s412-route-filter"), KnownTags.Needs(Capability.RouteFilter)]
                : [],
        ];

    /// <param name="withNavigational">Whether the receiver takes S-124 too.</param>
    public static WeatherStory Make(Randomizer random, bool withNavigational)
    {
        var (plot, number) = (new EventSequenceBuilder(random, Series.Implied("NAVAREA I")), random.Number(40, 43));
        var (prefix, suffix) = random.ArrayElement([("", "/26"), ("", "/26"), ("TS ", ""), ("0", "")]);
        var navigational = withNavigational ? 1 : 0;
        Receive();
        plot.Unfold(
            random.Number(8, 14),
            (3, Receive),
            (4, () => plot.Add(new Looked(plot.Later()))),
            (2 * navigational, () => plot.Add(plot.Warning())),
            (2 * navigational, () => plot.Add(plot.Cancellation())),
            (navigational, () => plot.Add(plot.Bulletin()))
        );
        plot.Add(new Looked(plot.Later()));
        return new WeatherStory(plot.Happenings);

        void Receive()
        {
            var now = plot.Later();
            plot.Add(
                new Forecasted(
                    now,
                    [
                        .. Enumerable
                            .Range(0, random.Number(1, 2))
                            .Select(_ => Warning(random, now, $"{prefix}{++number}{suffix}")),
                    ]
                )
            );
        }
    }

    public static WeatherStory MakeWithRoute(Randomizer random)
    {
        var (plot, sea) = (new EventSequenceBuilder(random), new SeaArea(random));
        List<Forecast> warnings =
        [
            .. Enumerable
                .Range(1, random.Number(2, 4))
                .Select(number => Warning(random, plot.Now, $"SEA {number}") with { Place = sea.Surface() }),
        ];
        plot.Add(new Forecasted(plot.Now, warnings));
        plot.Unfold(
            6,
            (1, () =>
                plot.Add(
                    Surveyed.Near(
                        random.ListItem(warnings).Place!,
                        random.Bool(0.2f) ? plot.Later() : plot.Now,
                        sea,
                        random
                    )
                )
            )
        );
        return new WeatherStory(plot.Happenings);
    }

    public override IEnumerable<Step> Steps(string folder)
    {
        var (narrator, held) = (new StepWriter(), new List<Forecast>());
        var hasNavigational = false;
        foreach (var happening in Happenings)
        {
            switch (happening)
            {
                case Issued issued:
                    hasNavigational = true;
                    narrator.Tell(issued);
                    break;
                case Forecasted dataset:
                    held.AddRange(dataset.Warnings);
                    narrator.Tell(
                        dataset.At,
                        time => $"the ship receives these weather warnings on {time}:",
                        Table(dataset.Warnings)
                    );
                    break;
                case Looked look:
                    narrator.Wait(look.At);
                    narrator.State(
                        held.FindAll(warning => warning.IsInForce(look.At) is true) is { Count: > 0 } live
                            ? $"the weather {(live.Count == 1 ? "warning in force is" : "warnings in force are")} {Numbers(live)}"
                            : "no weather warning has to be in force"
                    );
                    narrator.State(hasNavigational ? Looked.WholeList : null);
                    break;
                case Surveyed survey:
                    var shown = held.ToLookup(warning => warning.IsInForce(survey.At) & survey.Shows([warning.Place!]));
                    narrator.Wait(survey.At);
                    narrator.Tell(survey.Sentence);
                    narrator.State(
                        shown[true].Any() ? $"the filter shows the weather warnings {Numbers(shown[true])}" : null
                    );
                    narrator.State(
                        shown[false].Any() ? $"the filter hides the weather warnings {Numbers(shown[false])}" : null
                    );
                    break;
            }
        }

        return narrator.Steps;
    }

    /// <summary>Its times lie between two minutes, so that nothing else happens at those very instants.</summary>
    private static Forecast Warning(Randomizer random, DateTimeOffset now, string number)
    {
        var minutes = 60 * random.ArrayElement([3, 6, 12, 24, 48, 96]);
        DateTimeOffset After(double share) => now.AddMinutes((int)(minutes * share)).AddSeconds(30);
        return new Forecast(number, random.ArrayElement([.. WeatherSpec.Kinds]), After(1))
        {
            Period = random.Bool(0.15f) ? new Period(After(0.25), After(0.75)) : null,
            NextUpdate = random.Bool() ? After(0.25) : null,
        };
    }

    private static string Numbers(IEnumerable<Forecast> warnings) =>
        string.Join(", ", warnings.Select(warning => $"\"{warning.Number}\""));

    private static IReadOnlyList<IReadOnlyList<string>> Table(IReadOnlyList<Forecast> warnings)
    {
        return StepWriter.Table(
            warnings,
            ("number", warning => warning.Number),
            ("kind", warning => warning.Kind),
            ("place", warning => warning.Place?.Write()),
            ("from", warning => Write(warning.Period?.Start)),
            ("until", warning => Write(warning.Period?.End)),
            ("next update", warning => Write(warning.NextUpdate)),
            ("expires", warning => Write(warning.Expires))
        );

        static string? Write(DateTimeOffset? time) => time is { } known ? VoyageClock.Write(known) : null;
    }
}
