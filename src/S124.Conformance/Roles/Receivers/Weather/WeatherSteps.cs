using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Receivers.Lists;
using S124.Conformance.Roles.Receivers.RouteFilters;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Weather;

/// <summary>S-412 warnings that reach a ship, and what its receiver makes of them.</summary>
[Binding]
[StepHeading(StepHeading.Weather)]
internal sealed class WeatherSteps(
    ScenarioRun run,
    WeatherJudge judge,
    ReceiverLink link,
    VoyageClock clock,
    ListCheck listCheck,
    SetCourier courier,
    RouteFilterSteps filter
)
{
    private const string Numbers = "(\"[^\"]+\"(?:(?:, | and )\"[^\"]+\")*)";
    private const string Agency = Series.TestAgency;
    private const string UsualPlace = "area 55N 2E, 56N 2E, 56N 4E, 55N 4E";

    private static readonly Rule Shows = new(
        "s412/filter-shows",
        Clause.S412_2_4_1,
        Level.Must,
        "A weather warning applies throughout its surface, so it concerns a route that meets any of it."
    );

    private static readonly Rule Hides = new(
        "s412/filter-hides",
        Clause.S412_2_4_1,
        Level.Should,
        "A filter leaves out the weather warnings whose surface is clear of the route, and those that have expired."
    );

    private int datasetCount;

    [StepDefinition($"^the ship receives these weather warnings on ({VoyageClock.Pattern}):$")]
    [StepForm(
        "the ship receives these weather warnings on 1 March at 06:00:",
        "One S-412 dataset. The columns are `number` and `expires`, and perhaps `kind` (`ice accretion`, `restricted visibility`, `wave height` or `thunderstorm`), "
            + "`place`, `issued`, `from`, `until` and `next update`. Tag the scenario `@s412`."
    )]
    public void Receive(string time, Table table)
    {
        if (!run.Scenario.IsWeather)
        {
            throw new ScenarioException(
                "A scenario with weather warnings needs the tag @s412, so that it is skipped for an implementation of S-124 alone."
            );
        }

        Columns.Check(
            table,
            required: ["number", "expires"],
            optional: ["kind", "place", "issued", "from", "until", "next update"]
        );
        clock.AdvanceTo(time);
        List<WeatherSpec> specs = [.. table.Rows.Select(SpecOf)];
        var ownName = $"412{Agency}W{++datasetCount:000}.GML";
        var inSet =
            run.Adapter.Declares(Capability.ExchangeSetOnly) || run.Scenario.Needs.Contains(Capability.ExchangeSet);
        var setIdentifier = inSet ? courier.NextIdentifier() : null;
        judge.Delivered.AddRange(specs);
        link.Deliver(packing =>
        {
            var name = packing.Names.FileName(ownName);
            var named = specs.ConvertAll(spec => spec with { Number = packing.Names.WeatherNumber(spec.Number) });
            var warnings = named.ConvertAll(spec => spec.Compose(packing.Time));
            var bytes = WeatherSpec.Write(name, warnings);
            if (setIdentifier is null)
            {
                return new PackedDelivery([new FileContent(name, bytes)], [], []) { IsOrdinary = true };
            }

            var signer = courier.Authority.DataServer;
            var publication = Publication.Of(name, warnings, Agency, bytes, signer);
            var setName = packing.Names.SetIdentifier(setIdentifier);
            var files = Packer.Pack(setName, packing.Time(packing.Now), [publication], signer);
            return SetCourier.Finish(files, sentMessages: [], withdrawals: []) with
            {
                IsOrdinary = true,
                Contents = [publication],
            };
        });
    }

    [StepDefinition($"^the weather warnings? in force (?:is|are) {Numbers}$")]
    [StepForm(
        "the weather warnings in force are \"TS 41\" and \"TS 42\"",
        "These and no others. One that an open question covers is left unnamed, and the reading taken is recorded."
    )]
    public void InForce(string numbers) => JudgeList(Read(numbers));

    [StepDefinition("^no weather warning (?:is|has to be) in force$")]
    [StepForm("no weather warning is in force", "Or `has to be in force`, where an open question covers one.")]
    public void NoneInForce() => JudgeList([]);

    [StepDefinition($"^the filter (shows|hides) the weather warnings? {Numbers}$")]
    [StepForm(
        "the filter shows the weather warning \"TS 41\"",
        "Or `hides`. To hide what has to be shown fails, and to show what should be hidden gives `warned`."
    )]
    public void Filtered(string verb, string numbers)
    {
        var wanted = verb == "shows";
        var rule = wanted ? Shows : Hides;
        var (words, reply) = filter.Question;
        foreach (var number in Read(numbers))
        {
            var expected = Describe(number, wanted);
            if (reply?.Shown.Any(id => id.WeatherNumber?.Trim() == number) is { } shown)
            {
                run.Judge(
                    rule,
                    shown == wanted,
                    expected,
                    Describe(number, shown),
                    wanted ? Harm.LiveWarningHidden : Harm.Other,
                    Capability.RouteFilter
                );
            }
            else
            {
                run.Skip(rule, expected, Capability.RouteFilter);
            }
        }

        string Describe(string number, bool shown) =>
            $"weather warning {number} is {(shown ? "shown" : "hidden")} for the {words}";
    }

    private WeatherSpec SpecOf(DataTableRow row)
    {
        List<Shape> places = [.. (row.Cell("place") ?? UsualPlace).Split(" and ").Select(PlaceReader.Read)];
        if (
            row.Cell("number") is not { } number
            || Time("expires") is not { } expires
            || !places.TrueForAll(place => place is SurfaceShape)
        )
        {
            throw new ScenarioException(
                "A weather warning needs a number and a time at which it expires, and its place is an area or a circle (S-412 2.4.1)."
            );
        }

        var spec = new WeatherSpec(
            number,
            WeatherSpec.Known(row.Cell("kind") ?? "thunderstorm"),
            Time("issued") ?? clock.Now,
            expires,
            [.. places]
        );
        return spec.Issued > clock.Now
            ? throw new ScenarioException($"Weather warning {number} cannot be received before it is issued.")
            : spec with
            {
                From = Time("from") ?? spec.From,
                Until = Time("until") ?? spec.Until,
                NextUpdate = Time("next update") ?? spec.NextUpdate,
            };

        DateTimeOffset? Time(string column) => row.Cell(column) is { } text ? clock.Read(text) : null;
    }

    private List<string> Read(string numbers)
    {
        List<string> named = [.. numbers.Split('"').Where((_, index) => index % 2 == 1)];
        return named.Find(number => !judge.Delivered.Exists(warning => warning.Number == number)) is { } unknown
            ? throw new ScenarioException($"The ship has received no weather warning \"{unknown}\".")
            : named;
    }

    private void JudgeList(List<string> stated)
    {
        var listed = listCheck
            .Weather.Where(entry => entry.Status == WarningStatus.InForce)
            .Select(entry => entry.Id.WeatherNumber!.Trim())
            .ToHashSet();
        JudgeContradictions(listed);
        var expectations = judge.Facts(clock.Now);
        foreach (
            var expectation in expectations.Select(expectation =>
                AsStated(expectation, stated.Contains(expectation.Number))
            )
        )
        {
            var isListed = listed.Contains(expectation.Number);
            var actual = expectation.Describe(isListed);
            if (expectation.Question is { } question)
            {
                run.RecordReading(
                    expectation.Rule,
                    question,
                    isListed ? "in-force" : "not-in-force",
                    expectation.Sentence,
                    actual
                );
            }
            else
            {
                var breach = expectation.BreachBy(isListed);
                run.Judge(expectation.Rule, breach is null, expectation.Sentence, actual, breach?.Harm ?? Harm.Other);
            }
        }

        List<string> undelivered =
        [
            .. listed
                .Except(expectations.Select(expectation => expectation.Number))
                .Order(StringComparer.Ordinal)
                .Select(number => S124.Xml.Quote.Of(number)),
        ];
        run.Judge(
            WeatherJudge.OnlyWhatArrived,
            undelivered.Count == 0,
            "only numbers that were delivered are in force",
            $"also in force: {string.Join(", ", undelivered.Take(5))}"
        );
    }

    /// <summary>A number that was issued several times may have an entry for each issue.</summary>
    private void JudgeContradictions(HashSet<string> inForce)
    {
        var contradicted = listCheck
            .Weather.Where(entry => entry.Status == WarningStatus.Cancelled)
            .Select(entry => entry.Id.WeatherNumber!.Trim())
            .Intersect(inForce)
            .Where(number => judge.Delivered.Count(issue => issue.Number == number) == 1);
        foreach (var number in contradicted)
        {
            run.Judge(
                WeatherJudge.Consistent,
                holds: false,
                $"weather warning {number} has one status",
                "it is listed in force, and as cancelled",
                Harm.LiveWarningHidden
            );
        }
    }

    /// <summary>A user's scenario is judged by what it states, even where the guide says otherwise.</summary>
    private WeatherExpectation AsStated(WeatherExpectation judged, bool isNamed)
    {
        if (isNamed == (judged.Standing == ExpectedStatus.InForce) || (!isNamed && judged.Rule != WeatherJudge.Valid))
        {
            return judged;
        }

        var rule = new Rule("as-stated", WeatherJudge.Clause, Level.Must, "The list is as the scenario states.");
        var stated = new WeatherExpectation(
            judged.Number,
            isNamed ? ExpectedStatus.InForce : ExpectedStatus.Ended,
            rule,
            "the scenario says so"
        );
        run.Overstatements.Add($"{stated.Sentence}, but for the judge {judged.Because}");
        return stated;
    }
}
