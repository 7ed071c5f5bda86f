using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Tests.Receivers;
using S124.Reference.Faults.Variants;
using S124.Results;

namespace S124.Conformance.Tests.Suite;

/// <summary>
/// A correct product never fails, in any combination of its readings, its channel and its clock. CI takes a few seeded
/// combinations; <c>S124_COMBINATIONS=N</c> takes N of each kind.
/// </summary>
[Parallelizable(ParallelScope.All), Category("Slow")]
internal sealed class CombinationTests
{
    private const int OtherScenarios = 30;

    private static IEnumerable<int> Seeds =>
        Enumerable.Range(
            0,
            int.TryParse(Environment.GetEnvironmentVariable("S124_COMBINATIONS"), out var count) ? count : 4
        );

    [TestCaseSource(nameof(Seeds))]
    public void No_combination_of_lifecycle_readings_fails(int seed)
    {
        var random = new Random(seed);
        var time = new SkippingTime();
        var receiver = new MarkingReceiver(LifecycleVariants.AnyCombination(random), time);

        AssertNoneFails(Equip(new Unpacking(receiver), seed, time), Sample(TestRun.Lifecycle, random));
    }

    [TestCaseSource(nameof(Seeds))]
    public void No_reading_about_sets_displays_or_weather_fails_by_any_channel_and_clock(int seed)
    {
        var random = new Random(seed);
        CorrectVariant[] variants = [.. ExchangeSetVariants.All, .. DisplayVariants.All, .. WeatherVariants.All];
        var receiver = variants[random.Next(variants.Length)].Create();
        var scenarios = BuiltInSuite.BuiltIn.Where(scenario =>
            scenario.Role == Role.Receiver && !scenario.Tags.Contains(KnownTags.Signed)
        );

        AssertNoneFails(Equip(receiver, seed, new SkippingTime()), Sample(scenarios, random));
    }

    [Test]
    public void No_reading_about_sets_refuses_a_set_of_weather_warnings()
    {
        var outcomes = ExchangeSetVariants.All.Select(variant =>
            new Equipment(variant.Create()) { HasClock = true, TakesOnlySets = true }
                .Run("s412-kind/thunderstorm")
                .Outcome
        );

        Assert.That(outcomes, Is.All.EqualTo(Outcome.Passed));
    }

    /// <summary>Any four seeds in a row give each channel with each clock.</summary>
    private static Equipment Equip(IImplementation receiver, int seed, SkippingTime time)
    {
        var capabilities = receiver.Hello(new HelloRequest()).Capabilities ?? [];
        var canTakeSets = receiver is Unpacking || capabilities.Contains("exchange-set");
        return new Equipment(receiver)
        {
            Time = time,
            HasClock = seed % 2 == 0 && capabilities.Contains("clock"),
            TakesOnlySets = seed % 4 >= 2 && canTakeSets,
            ImportTime = TimeSpan.FromSeconds(10),
        };
    }

    /// <summary>Each scenario that turns on an open question, and some others.</summary>
    private static IEnumerable<Scenario> Sample(IEnumerable<Scenario> scenarios, Random random)
    {
        var shuffled = scenarios.ToArray();
        random.Shuffle(shuffled);
        return shuffled.Where(scenario => scenario.Tags.Contains(KnownTags.Open)).Union(shuffled.Take(OtherScenarios));
    }

    private static void AssertNoneFails(Equipment equipment, IEnumerable<Scenario> scenarios)
    {
        var results = equipment.Run(scenarios).Scenarios;

        Assert.That(results.Where(result => result.Outcome >= Outcome.Failed).Select(TestRun.Explain), Is.Empty);
        Assert.That(results.Count(result => result.Outcome <= Outcome.Open), Is.GreaterThan(OtherScenarios / 2));
    }

    /// <summary>Takes the datasets out of a set, as a receiver does that ignores fileless cancellations.</summary>
    private sealed class Unpacking(IReceiver receiver) : IReceiver
    {
        public HelloReply Hello(HelloRequest request) => receiver.Hello(request);

        public void Reset(ResetRequest request) => receiver.Reset(request);

        public ReceiveReply Receive(ReceiveRequest request)
        {
            var datasets = request.Files.Where(file => !file.Path.Contains("CATALOG.", StringComparison.Ordinal));
            return receiver.Receive(request with { Files = [.. datasets] });
        }

        public ListReply List(ListRequest request) => receiver.List(request);
    }
}
