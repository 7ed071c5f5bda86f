using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;

namespace S124.Conformance.Tests.Receivers;

[Parallelizable(ParallelScope.All)]
internal sealed class TimelineTests
{
    private static readonly List<Scenario> Lifecycle =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains("lifecycle")),
    ];

    [Test]
    public void A_bar_ends_at_the_bulletin_that_reaches_the_ship_and_the_wrong_list_is_marked()
    {
        var fault = SeededFault.All.Single(seeded => seeded.Id == "ignores-bulletins");

        var timeline = Run(fault.Create(), Named("absent-from-bulletin")).Timeline;

        var bars = timeline.Bars.ToDictionary(bar => bar.Label);
        var bulletin = timeline.Bars.Single(bar => bar.Kind == BarKind.Bulletin);
        Assert.That(bars["NAVAREA I 41/26"].Shown!.Single().To, Is.EqualTo(bulletin.Delivered.Single()));
        Assert.That(bars["NAVAREA I 42/26"].Shown!.Single().To, Is.Null);
        Assert.That(bars["NAVAREA I 43/26"].Shown, Is.Empty, "The ship missed it.");
        Assert.That(timeline.Checkpoints[^1].Wrong, Is.EqualTo(["NAVAREA I 41/26"]));
    }

    [Test]
    public void A_failure_of_the_display_is_marked_too()
    {
        var fault = SeededFault.All.Single(seeded => seeded.Id == "replacement-inherits-viewed-mark");

        var timeline = Run(fault.Create(), Named("display-new-replacement")).Timeline;

        Assert.That(timeline.Checkpoints.SelectMany(checkpoint => checkpoint.Wrong), Is.Not.Empty);
    }

    [Test]
    public void A_receiver_without_a_clock_gets_the_same_bars()
    {
        using var equipment = new Equipment(new ReferenceImplementation());
        var settings = new RunSettings { Time = equipment.Time, Pictures = Pictures.OfAll };

        var replayed = SuiteRunner.Run(() => equipment, settings, [Named("short-course")]).Scenarios.Single();

        var bars = Run(new ReferenceImplementation(), Named("short-course")).Timeline.Bars;
        Assert.That(
            replayed.Exhibits!.Timeline!.Bars.Select(bar => bar.Shown),
            Is.EqualTo(bars.Select(bar => bar.Shown))
        );
    }

    [Test]
    [Category("Slow")]
    public void Each_bar_of_the_lifecycle_is_what_the_judge_expects() =>
        Assert.That(
            Lifecycle.SelectMany(scenario => Run(new ReferenceImplementation(), scenario).Disagreements),
            Is.Empty
        );

    [Test]
    [Category("Slow")]
    public void The_bars_are_what_the_judge_expects_whatever_the_fault()
    {
        var runs = (
            from fault in SeededFault.All
            where fault.Role == Role.Receiver
            from id in (string[])["short-course", "voyage-poor-link"]
            select Run(fault.Create(), Named(id))
        ).ToList();

        Assert.That(runs.SelectMany(run => run.Disagreements), Is.Empty);
        Assert.That(runs.Count(run => run.Timeline.Checkpoints.Any(one => one.Wrong.Count > 0)), Is.GreaterThan(50));
    }

    private static Scenario Named(string id) => BuiltInSuite.BuiltIn.Single(scenario => scenario.Id == id);

    /// <summary>The timeline, and where it differs from what a judge says of each list as it is asked for.</summary>
    private static (Timeline Timeline, List<string> Disagreements) Run(IImplementation receiver, Scenario scenario)
    {
        IssueLog? issueLog = null;
        Dictionary<(DateTimeOffset At, string Label), ExpectedStatus> expected = [];
        var settings = new RunSettings
        {
            Pictures = Pictures.OfAll,
            Starting = started => issueLog = started.Voyage.Resolve<IssueLog>(),
            Listed = (_, history, now) =>
            {
                foreach (var fact in new Judge(Decisions.None).Expect(history, now).Facts)
                {
                    expected[(now, $"{issueLog!.NameOf(fact.Id)}")] = fact.Standing;
                }
            },
        };
        using var connection = new InProcessConnection(receiver);
        var result = new ScenarioRunner(AdapterInfo.Ask(connection), settings).Run(scenario, connection).Result;

        var timeline = result.Exhibits?.Timeline ?? new Timeline([], [], []);
        var bars = timeline.Bars.ToLookup(bar => bar.Label);
        var disagreements = expected
            .Where(list => list.Value is ExpectedStatus.InForce or ExpectedStatus.Ended)
            .Where(list => StatusAt(bars[list.Key.Label], list.Key.At) != list.Value)
            .Select(list => $"{scenario.Id}: {list}");
        return (timeline, [.. disagreements]);
    }

    private static ExpectedStatus StatusAt(IEnumerable<TimelineBar> bars, DateTimeOffset at) =>
        bars.SelectMany(bar => bar.Shown!).FirstOrDefault(period => period.From <= at && !(period.To <= at)) switch
        {
            null => ExpectedStatus.Ended,
            { IsOptional: true } => ExpectedStatus.Either,
            _ => ExpectedStatus.InForce,
        };
}
