using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.Weather;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>
/// Weather warnings that come and expire, beside navigational ones of the same numbers or beside a route (S-412 2.4).
/// </summary>
internal sealed record WeatherStory(IReadOnlyList<VoyageEvent> Events) : Story(Events)
{
    public override string Noun => "spell of weather";

    public override bool IsSound => Events.Any(voyageEvent => voyageEvent is Forecasted) && base.IsSound;

    public override IEnumerable<string> Tags
    {
        get
        {
            yield return KnownTags.S412;
            if (Events.OfType<Issued>().Any())
            {
                yield return KnownTags.S124;
            }

            if (Events.OfType<Surveyed>().Any())
            {
                yield return KnownTags.Profile("s412-route-filter");
                yield return KnownTags.Needs(Capability.RouteFilter);
            }
        }
    }

    /// <param name="withNavigational">Whether the receiver takes S-124 too.</param>
    public static WeatherStory Make(Randomizer random, bool withNavigational)
    {
        var sequence = new EventSequenceBuilder(random, Series.Implied("NAVAREA I"));
        var number = random.Number(40, 43);
        var (prefix, suffix) = random.ArrayElement([("", "/26"), ("", "/26"), ("TS ", ""), ("0", "")]);
        var navigational = withNavigational ? 1 : 0;
        Receive();
        sequence.AddRandomEvents(
            random.Number(8, 14),
            (3, Receive),
            (4, () => sequence.Add(new Looked(sequence.Later()))),
            (2 * navigational, () => sequence.Add(sequence.Warning())),
            (2 * navigational, () => sequence.Add(sequence.Cancellation())),
            (navigational, () => sequence.Add(sequence.Bulletin()))
        );
        sequence.Add(new Looked(sequence.Later()));
        return new WeatherStory(sequence.Events);

        void Receive()
        {
            var now = sequence.Later();
            sequence.Add(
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
        var sequence = new EventSequenceBuilder(random);
        var sea = new SeaArea(random);
        List<Forecast> warnings =
        [
            .. Enumerable
                .Range(1, random.Number(2, 4))
                .Select(number => Warning(random, sequence.Now, $"SEA {number}") with { Place = sea.Surface() }),
        ];
        sequence.Add(new Forecasted(sequence.Now, warnings));
        sequence.AddRandomEvents(
            6,
            (1, () =>
                sequence.Add(
                    Surveyed.Near(
                        random.ListItem(warnings).Place!,
                        random.Bool(0.2f) ? sequence.Later() : sequence.Now,
                        sea,
                        random
                    )
                )
            )
        );
        return new WeatherStory(sequence.Events);
    }

    public override IEnumerable<Step> Steps(string folder)
    {
        var writer = new StepWriter();
        var held = new List<Forecast>();
        var hasNavigational = false;
        foreach (var voyageEvent in Events)
        {
            switch (voyageEvent)
            {
                case Issued issued:
                    hasNavigational = true;
                    writer.Tell(issued);
                    break;
                case Forecasted dataset:
                    held.AddRange(dataset.Warnings);
                    writer.Tell(
                        dataset.At,
                        time => $"the ship receives these weather warnings on {time}:",
                        Table(dataset.Warnings)
                    );
                    break;
                case Looked look:
                    writer.Wait(look.At);
                    writer.State(InForceClaim(held.FindAll(warning => warning.IsInForce(look.At) is true)));
                    writer.State(hasNavigational ? Looked.WholeList : null);
                    break;
                case Surveyed survey:
                    var shown = held.ToLookup(warning => warning.IsInForce(survey.At) & survey.Shows([warning.Place!]));
                    writer.Wait(survey.At);
                    writer.Tell(survey.Sentence);
                    writer.State(
                        shown[true].Any() ? $"the filter shows the weather warnings {Numbers(shown[true])}" : null
                    );
                    writer.State(
                        shown[false].Any() ? $"the filter hides the weather warnings {Numbers(shown[false])}" : null
                    );
                    break;
            }
        }

        return writer.Steps;
    }

    /// <summary>
    /// The warning's times lie between two minutes, so that nothing else happens at those very instants.
    /// </summary>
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

    private static string InForceClaim(List<Forecast> live) =>
        live.Count switch
        {
            0 => "no weather warning has to be in force",
            1 => $"the weather warning in force is {Numbers(live)}",
            _ => $"the weather warnings in force are {Numbers(live)}",
        };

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
