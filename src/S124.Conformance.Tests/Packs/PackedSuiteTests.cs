using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Tests.Receivers;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Results;
using S124.Workflows.SelfCheck;

namespace S124.Conformance.Tests.Packs;

/// <summary>The whole suite of the receiver, packed.</summary>
[Category("Slow")]
public sealed class PackedSuiteTests
{
    private const int Seed = 1;

    private static readonly List<Scenario> Suite =
    [
        .. BuiltInSuite.OfEveryEdition.Where(scenario => scenario.Role == Role.Receiver),
    ];

    /// <summary><c>s124 selfcheck --packed</c> takes them all.</summary>
    private static IEnumerable<string> Sample =>
        [
            .. Draw(SeededFault.All.Where(fault => fault.Role == Role.Receiver).Select(fault => fault.Id), 2),
            .. Draw(CorrectVariant.All.Select(variant => variant.Id), 1),
        ];

    [Test]
    public void Equipment_that_takes_only_sets_needs_at_most_four_hours_and_gets_what_was_counted(
        [Values] bool hasClock
    )
    {
        using var equipment = new Equipment(new ReferenceImplementation())
        {
            HasClock = hasClock,
            TakesOnlySets = true,
            ResetTime = TimeSpan.FromSeconds(60),
            ImportTime = TimeSpan.FromSeconds(10),
        };
        RequestCounts? counts = null;
        var settings = new RunSettings
        {
            IsPacked = true,
            Time = equipment.Time,
            Counted = counted => counts = counted,
        };
        var start = equipment.Time.GetUtcNow();

        // The requests of a scenario that polls are not counted, and the time of a poll is that of the link.
        var results = SuiteRunner.Run(
            () => equipment,
            settings,
            Suite.FindAll(scenario => !scenario.Needs.Contains(Capability.SecomClient))
        );

        var faulted = results.Scenarios.Where(result => result.Outcome >= Outcome.Warned);
        Assert.That(faulted.Select(result => result.Explain()), Is.Empty);
        Assert.That(results.Run.Complete);
        Assert.That(equipment.Time.GetUtcNow() - start, Is.AtMost(TimeSpan.FromHours(4)));
        Assert.That(
            (Sent<ResetRequest>(), Sent<RestartRequest>(), Sent<ReceiveRequest>()),
            Is.EqualTo((counts!.Resets, counts.Restarts, counts.Imports))
        );
        Assert.That(Sent<ListRequest>() + Sent<DisplayRequest>() + Sent<FilterRequest>(), Is.EqualTo(counts.Lists));
        TestContext.Out.WriteLine($"{counts}: {equipment.Time.GetUtcNow() - start}");

        int Sent<T>() => equipment.Requests.OfType<T>().Count();
    }

    [TestCaseSource(nameof(Sample))]
    public void Packing_changes_no_verdict(string id)
    {
        var create = SeededFault.All.FirstOrDefault(fault => fault.Id == id)?.Create
            ?? CorrectVariant.All.First(variant => variant.Id == id).Create;

        var differences = PackingCheck.OfWholeSuite().Differences(() => new InProcessConnection(create()));

        Assert.That(differences, Is.Empty);
    }

    private static string[] Draw(IEnumerable<string> ids, int count)
    {
        string[] shuffled = [.. ids];
        new Random(Seed).Shuffle(shuffled);
        return shuffled[..count];
    }
}
