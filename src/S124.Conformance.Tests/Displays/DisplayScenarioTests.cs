using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Model;
using S124.Reference;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using S124.Results;

namespace S124.Conformance.Tests.Displays;

[Parallelizable(ParallelScope.All)]
public sealed class DisplayScenarioTests
{
    private static readonly DisplayRules Right = new();
    private static readonly List<Scenario> Suite =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario =>
            scenario.File.StartsWith("features/receiver/display/", StringComparison.Ordinal)
        ),
    ];

    /// <summary>Displays that differ from the reference only where PS 11 leaves a choice.</summary>
    private static readonly Dictionary<string, DisplayRules> Correct = new()
    {
        ["sorts the other way"] = Right with { Sort = (rows, key) => Right.Sort(rows, key).Reverse() },
        ["takes the hazard for the type"] = Right with
        {
            Sort = (rows, key) =>
                key == SortBy.Type
                    ? rows.OrderBy(row => row.Dataset.Preamble.NavwarnTypeGeneral.Code)
                    : Right.Sort(rows, key),
        },
        ["draws all that is in force"] = Right with { IsDrawn = (row, _) => row.InForce },
        ["draws a part only within its dates"] = Right with
        {
            IsDrawn = (row, part) =>
                Right.IsDrawn(row, part)
                && (
                    part.FixedDateRanges.Count == 0 || part.FixedDateRanges.Any(range => Holds(range, row.Request.Now))
                ),
        },
        ["indicates what the filter leaves out"] = Right with
        {
            IsNew = row => Right.IsNew(row with { PassesFilter = true }),
        },
        ["lists no bulletins, and draws no labels"] = Right with
        {
            IsListed = row => row.Dataset.Id.Type == row.Dataset.Id.Scope.Warning,
            IsLabelled = (_, _) => false,
        },
        ["starts in the first language, in small letters"] = Right with
        {
            Text = (part, language) =>
                Right
                    .Text(part, language ?? part.Information.Select(text => text.Language).FirstOrDefault())
                    ?.ToLowerInvariant(),
        },
    };

    private static IEnumerable<string> Variants => Correct.Keys;

    [Test]
    public void Every_scenario_is_for_an_ecdis()
    {
        Assert.That(Suite, Is.Not.Empty);
        Assert.That(Suite.SelectMany(scenario => scenario.Profiles), Is.All.EqualTo("ecdis"));
    }

    [TestCaseSource(nameof(Variants))]
    public void A_correct_display_breaks_nothing(string variant) =>
        Assert.That(
            TestRun
                .Of(new ConfigurableReceiver { DisplayRules = Correct[variant] }, Suite)
                .Scenarios.Where(result => result.Outcome > Outcome.Open)
                .Select(TestRun.Explain),
            Is.Empty
        );

    [Test]
    public void Without_a_clock_what_rests_on_time_is_skipped_and_nothing_fails()
    {
        var results = TestRun.Of(new InRealTime(), Suite).Scenarios;

        Assert.That(results.Where(result => result.Outcome > Outcome.Skipped).Select(TestRun.Explain), Is.Empty);
        Assert.That(
            results.Where(result => result.Outcome == Outcome.Skipped).Select(result => result.Id),
            Does.Contain("display-new-lapses").And.Not.Contain("display-new-until-read")
        );
    }

    [TestCase("Then 41/26 is marked new")]
    [TestCase("When the receiver is restarted on 2 March\nThen 41/26 survives the restart")]
    public void A_step_is_skipped_without_its_capability(string steps) =>
        Assert.That(
            TestRun.Steps($"Given NAVAREA I issues 41/26 on 1 March\n{steps}", new Receivers.ChangedReceiver()).Outcome,
            Is.EqualTo(Outcome.Skipped)
        );

    private static bool Holds(FixedDateRange range, DateTimeOffset now)
    {
        var isBefore = now < DateRanges.Start(range);
        var isAfter = now >= DateRanges.Instant(range.DateEnd, range.TimeOfDayEnd ?? TimeOnly.MaxValue);
        return !isBefore && !isAfter;
    }

    /// <summary>Without <c>clock</c>, the suite sends the real time.</summary>
    private sealed class InRealTime : ReferenceImplementation
    {
        public override HelloReply Hello(HelloRequest request) =>
            new("real time", "1", ["receiver"], ["display", "reports", "restart"]);
    }
}
