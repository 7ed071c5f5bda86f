using System.Globalization;
using Reqnroll;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;
using S124.Results;
using S124.Routes;

namespace S124.Conformance.Roles.Receivers.RouteFilters;

/// <summary>
/// Which warnings a receiver shows for a route (PS 11.1.2). The PS does not define the filter, so only hiding a warning
/// on the route fails.
/// </summary>
[Binding]
[StepHeading(StepHeading.Geometry)]
internal sealed class RouteFilterSteps(
    ScenarioRun run,
    IssueLog issueLog,
    DatasetComposer composer,
    ReceiverLink link,
    VoyageClock clock
)
{
    private static readonly Clause Clause = Clause.Ps11_1_2;
    private const double MapErrorMetres = 50;

    private static readonly Rule Shows = new(
        "filter/shows",
        Clause,
        Level.Must,
        "A warning with a part on the route, or within its buffer, is relevant to the route and is not filtered out."
    );

    private static readonly Rule Hides = new(
        "filter/hides",
        Clause,
        Level.Should,
        "A filter leaves out the warnings that lie clear of the route and its buffer, and those that have ended."
    );

    private AskedFilter? lastAsked;

    /// <summary>What the ship last filtered by, and the reply, which is null when the receiver has no filter.</summary>
    public (string Words, FilterReply? Reply) Question => (Asked.Words, Asked.Reply);

    private AskedFilter Asked => lastAsked ?? throw new ScenarioException("Say first what the ship filters by.");

    [StepDefinition($"^({Series.Pattern}) warns of these places on ({VoyageClock.Pattern}):$")]
    [StepForm(
        "NAVAREA I warns of these places on 1 March:",
        $"A table with the columns `number`, `place` and perhaps `affecting`. Each row is one part of that warning. A place is {PlaceReader.Forms}; or it is `nowhere`."
    )]
    public void Warn(string series, string time, Table table)
    {
        Columns.Check(table, required: ["number", "place"], optional: ["affecting"]);
        foreach (var rows in table.Rows.GroupBy(row => row["number"]))
        {
            foreach (var name in issueLog.Read(rows.Key, issueLog.Named(series)))
            {
                var plain = composer.Compose(
                    new MessageSpec(name, clock.AdvanceTo(time)) { Text = "HAZARDOUS OPERATIONS IN PROGRESS." }
                );
                var message = plain with
                {
                    Dataset = plain.Dataset with
                    {
                        Parts = [.. rows.Select(row => Placed(plain.Dataset.Parts[0], row))],
                    },
                };
                issueLog.Add(message);
                link.Deliver([message]);
            }
        }
    }

    [StepDefinition(
        @"^the ship filters by the ((?:position|route|area) .+?)(?: with a buffer of (?=[0-9])|$)((?:[0-9]+(?:\.[0-9]+)?)?)(?: NM)?$"
    )]
    [StepForm(
        "the ship filters by the route 50N 5W, 50.5N 1W with a buffer of 5 NM",
        "Asks which warnings concern a `position`, `route` or `area`. The buffer is 0 unless given."
    )]
    public void Filter(string place, string buffer)
    {
        var route = PlaceReader.Read(place);
        if (route.Curves.SelectMany(curve => curve.Segments).Any(segment => segment is not RhumbLine))
        {
            throw new ScenarioException(
                "A filter's place travels as WKT, which has no circles. Use a position with a buffer."
            );
        }

        var miles = buffer.Length == 0 ? 0 : double.Parse(buffer, CultureInfo.InvariantCulture);
        var reply = run.Adapter.Declares(Capability.RouteFilter)
            ? run.Send(
                FilterOperation.Instance,
                new FilterRequest(link.CatchUp(), WellKnownText.Outline(route).AsText(), miles)
            )
            : null;
        var words = FormattableString.Invariant($"{place.Split(' ')[0]}, with a buffer of {miles} NM");
        lastAsked = new AskedFilter(route, words, reply);
        if (reply is not null)
        {
            CompareWithList(reply);
        }
    }

    [StepDefinition($"^the filter (shows|hides) ({WarningListParser.ListPattern})$")]
    [StepForm(
        "the filter shows 1/26 and 3/26",
        "Or `hides`. To hide what has to be shown fails, and to show what should be hidden gives `warned`."
    )]
    public void Expect(string verb, string names)
    {
        var wanted = verb == "shows";
        foreach (var id in Ids(names))
        {
            Judge(wanted ? Shows : Hides, id, wanted);
        }
    }

    [StepDefinition($@"^the filter may show or hide ({WarningListParser.ListPattern}), by ""([^""]+)""$")]
    [StepForm(
        "the filter may show or hide 1/26, by \"filter-touching\"",
        "Accepts both readings, `shown` and `hidden`, of an open question, and records the one taken."
    )]
    public void Either(string names, string questionId)
    {
        var question = OpenQuestion.Named(questionId);
        var rule = new Rule($"open/{questionId}", Clause, Level.Should, question.Question);
        foreach (var id in Ids(names))
        {
            if (run.Settings.Decisions.Consult(questionId) is { } decided)
            {
                Judge(decided == "shown" ? rule with { Level = Level.Must } : rule, id, decided == "shown");
            }
            else if (IsShown(id) is { } shown)
            {
                run.RecordReading(
                    rule,
                    questionId,
                    question.Find(shown ? "shown" : "hidden").Name,
                    $"{id} is shown or hidden",
                    Describe(id, shown)
                );
            }
            else
            {
                run.Skip(rule, $"{id} is shown or hidden", Capability.RouteFilter);
            }
        }
    }

    private static NavwarnPart Placed(NavwarnPart part, DataTableRow row)
    {
        var places = row["place"] == "nowhere" ? [] : row["place"].Split(" and ");
        return part with
        {
            Geometry = [.. places.Select(PlaceReader.Read)],
            AreasAffected = row.Cell("affecting") is { } area
                ? [new NavwarnAreaAffected([PlaceReader.Read(area)])]
                : [],
        };
    }

    /// <summary>A filter picks among the warnings in force, so the list must agree on any that has ended.</summary>
    private void CompareWithList(FilterReply reply)
    {
        var history = link.History;
        var expected = link.Judge.Expect(history, clock.Now).Facts.ToLookup(entry => WarningSerial.Of(entry.Id));
        var ended = reply
            .Shown.Where(id => id.WeatherNumber is null)
            .Where(id => expected[WarningSerial.Of(id)].All(entry => entry.Standing == ExpectedStatus.Ended))
            .ToList();
        if (ended.Count == 0)
        {
            return;
        }

        foreach (var breach in Contradictions.Between(ended, link.List().Reply))
        {
            run.Judge(breach.Rule, holds: false, breach.Expected, breach.Actual, breach.Harm, Capability.RouteFilter);
        }
    }

    private IEnumerable<WarningId> Ids(string names) =>
        issueLog.Read(names).Select(name => issueLog.Find(name).Dataset.Id);

    private string Describe(WarningId id, bool shown) =>
        $"{id} is {(shown ? "shown" : "hidden")} for the {Asked.Words}";

    /// <summary>Null when the receiver has no filter.</summary>
    private bool? IsShown(WarningId id)
    {
        var shown = Question.Reply?.Shown.Select(one => new ListedWarning(one, WarningStatus.InForce));
        return shown is null ? null : new ListedWarnings(new ListReply([.. shown]), link.History).IsInForce(id);
    }

    private void Judge(Rule rule, WarningId id, bool wanted)
    {
        if (IsShown(id) is not { } shown)
        {
            run.Skip(rule, Describe(id, wanted), Capability.RouteFilter);
            return;
        }

        run.Judge(
            rule,
            shown == wanted,
            Describe(id, wanted),
            Describe(id, shown),
            wanted ? Harm.LiveWarningHidden : Harm.Other,
            Capability.RouteFilter
        );
        if (shown != wanted && run.Exhibits?.Map is null)
        {
            var warnings = issueLog.Issued.SelectMany(message =>
                RouteFilter
                    .ShapesOf(message.Dataset)
                    .Select(shape => Drawn($"{message.Dataset.Id}", shape, ShapeKind.Warning))
            );
            run.Exhibits = (run.Exhibits ?? new Exhibits()) with
            {
                Map = [.. warnings, Drawn($"The {Asked.Words}", Asked.Route, ShapeKind.Route)],
            };
        }

        static MapShape Drawn(string label, Shape shape, ShapeKind kind) =>
            new(label, shape.ToGeometry(MapErrorMetres).AsText(), kind);
    }

    private sealed record AskedFilter(Shape Route, string Words, FilterReply? Reply);
}
