using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Running;
using S124.Gml;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;
using S124.Results.Gating;
using S124.Workflows.Fuzzing;

namespace S124.Conformance.Tests.Workflows.Fuzzing;

[Parallelizable(ParallelScope.All)]
public sealed class CampaignTests
{
    private static readonly FuzzSettings Voyages = new(Seed: 5) { Cases = 30, Roles = [Role.Receiver] };

    private static IEnumerable<string> Roles => CaseSource.All.Select(source => source.Role.Name);

    [TestCaseSource(nameof(Roles))]
    public void The_reference_passes_and_yet_does_not_conform(string role)
    {
        var campaign = Fuzz(
            () => new ReferenceImplementation(),
            Voyages with
            {
                Cases = 100,
                Roles = [Role.Named(role)!],
            }
        );

        Assert.That(campaign.Failures.Select(failure => failure.Feature), Is.Empty);
        Assert.That(campaign.Results.Run.Fuzzed!.Single().Passed, Is.EqualTo(100));
        Assert.That(
            campaign.Results.Verdicts.Select(verdict => verdict.Verdict).Distinct(),
            Is.EqualTo(new[] { Verdict.Partial })
        );
    }

    [TestCase("display reports restart route-filter exchange-set support-files")]
    [TestCase("clock display route-filter exchange-set-only")]
    public void A_receiver_is_asked_only_what_it_declares(string capabilities)
    {
        var campaign = Fuzz(() => new Declaring(capabilities.Split(' ')), Voyages with { Cases = 25 });

        Assert.That(campaign.Failures.Select(failure => failure.Feature), Is.Empty);
        Assert.That(campaign.Results.Run.Fuzzed!.Single().Passed, Is.EqualTo(25));
    }

    [TestCase("", "navarea")]
    [TestCase("clock bulletins", "local sub-area")]
    public void A_producer_is_asked_only_what_it_declares(string capabilities, string scopes)
    {
        var declared = capabilities.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        var campaign = Fuzz(
            () => new Declaring(declared) { Scopes = scopes.Split(' ') },
            Voyages with
            {
                Cases = 15,
                Roles = [Role.Producer],
            }
        );

        Assert.That(campaign.Failures.Select(failure => failure.Feature), Is.Empty);
        Assert.That(campaign.Results.Run.Fuzzed!.Single().Passed, Is.EqualTo(15));
    }

    [TestCase("ignores-cancellation-date", "receiver", 1)]
    [TestCase("revives-on-repeat", "receiver", 2)]
    [TestCase("reader-drops-holes", "reader", 1)]
    [TestCase("validator-rejects-bom", "validator", 1)]
    [TestCase("producer-forgets-expiry", "producer", 1)]
    [TestCase("producer-drops-hemisphere", "producer", 1)]
    [TestCase("relate-transposed", "geometry", 0)]
    public void A_failure_is_shrunk_to_a_feature_that_fails_the_fault_and_passes_the_reference(
        string fault,
        string role,
        int datasets
    )
    {
        using var folder = new ScratchFolder();
        var failure = Fuzz(
            Fault(fault),
            Voyages with
            {
                Cases = 300,
                Roles = [Role.Named(role)!],
                StopsAt = _ => true,
            }
        ).Failures[0];
        var paths = failure.Files.Select(file => folder.Write(file.Path, file.Bytes)).ToList();
        var replay = S124.Conformance.BuiltInSuite.From([paths[0]]);

        Assert.That(failure.Attempt.Case.Datasets, Is.EqualTo(datasets), failure.Feature);
        Assert.That(replay.Single().Steps, Has.Count.AtMost(4), failure.Feature);
        Assert.That(TestRun.Of(Fault(fault)(), replay).Scenarios.Single().Outcome, Is.EqualTo(Outcome.Failed));
        Assert.That(
            TestRun.Of(new ReferenceImplementation(), replay).Scenarios.Single().Outcome,
            Is.EqualTo(Outcome.Passed)
        );
    }

    [TestCase("display-new-though-read", "ecdis")]
    [TestCase("restart-forgets-all", "ecdis")]
    [TestCase("set-first-entry-only", "ecdis")]
    [TestCase("filter-ignores-buffer", "route-filter")]
    [TestCase("weather-never-expires", "s412-receiver")]
    [Category("Slow")]
    public void A_fault_beyond_the_lifecycle_is_replayed_and_fails_its_own_profile_alone(string fault, string profile)
    {
        using var folder = new ScratchFolder();
        var campaign = Fuzz(
            Fault(fault),
            Voyages with
            {
                Cases = 300,
                StopsAt = symptom => symptom.Outcome == Outcome.Failed,
            }
        );
        var replay = S124.Conformance.BuiltInSuite.From([folder.Write("found.feature", campaign.Failures[0].Feature)]);

        Assert.That(
            campaign
                .Results.Verdicts.Where(verdict => verdict.Verdict == Verdict.Fails)
                .Select(verdict => verdict.Profile),
            Is.EqualTo([profile])
        );
        Assert.That(
            replay.Single().Steps.Count(step => step.Keyword == "Then"),
            Is.EqualTo(1),
            campaign.Failures[0].Feature
        );
        Assert.That(TestRun.Of(Fault(fault)(), replay).Scenarios.Single().Outcome, Is.EqualTo(Outcome.Failed));
        Assert.That(
            TestRun.Of(new ReferenceImplementation(), replay).Scenarios.Single().Outcome,
            Is.AnyOf(Outcome.Passed, Outcome.Open)
        );
    }

    [Test]
    public void The_draft_is_fuzzed_by_its_own_clauses_with_provisional_verdicts()
    {
        var inDraft = Voyages with
        {
            Roles = [],
            Run = new RunSettings { Edition = Edition.Draft },
        };

        var results = Fuzz(Fault("ignores-cancellations"), inDraft).Results;

        Assert.That(
            results.Verdicts.Select(verdict => (verdict.Profile, verdict.Provisional)),
            Is.EquivalentTo([("lifecycle", true), ("geometry", true)])
        );
        Assert.That(
            results
                .Scenarios.Where(scenario => scenario.Outcome == Outcome.Failed)
                .SelectMany(scenario => scenario.Requirements),
            Does.Contain("Draft-11.4")
        );
        Assert.That(
            () => Fuzz(() => new ReferenceImplementation(), inDraft with { Roles = [Role.Reader] }),
            Throws.TypeOf<AdapterException>().With.Message.Contains("2019-draft")
        );
    }

    [Test]
    public void Jobs_change_nothing_and_shards_add_up()
    {
        var fault = Fault("ignores-cancellations");
        var whole = Fuzz(fault, Voyages);
        var parallel = Fuzz(fault, Voyages with { Run = new RunSettings { Jobs = 3 } });
        var shards = Enumerable
            .Range(1, 2)
            .Select(number => Fuzz(fault, Voyages with { Shard = new Shard(number, 2) }).Results.Run.Fuzzed!.Single())
            .ToList();
        var tally = whole.Results.Run.Fuzzed!.Single();

        Assert.That(
            parallel.Failures.Select(failure => failure.Feature),
            Is.Not.Empty.And.EqualTo(whole.Failures.Select(failure => failure.Feature))
        );
        Assert.That(shards.Sum(shard => shard.Cases), Is.EqualTo(30));
        Assert.That(shards.Sum(shard => shard.Datasets), Is.EqualTo(tally.Datasets));
        Assert.That(shards.Sum(shard => shard.Failed), Is.EqualTo(tally.Failed));
    }

    [Test]
    public void A_failure_that_does_not_repeat_is_still_reported()
    {
        var results = Fuzz(() => new FailsOnce(), Voyages with { Cases = 2 }).Results;

        Assert.That(
            results.Scenarios.Single(scenario => scenario.Outcome == Outcome.Error).Reason,
            Does.Contain("out of order").And.Contain("did not fail again")
        );
        Assert.That(results.Verdicts[0].Verdict, Is.EqualTo(Verdict.Fails));
    }

    [Test]
    public void Ctrl_C_ends_the_shrinking_of_an_adapter_error_and_keeps_the_case()
    {
        using var interruption = new CancellationTokenSource();
        var lists = 0;
        var receiver = new S124.Conformance.Tests.Receivers.ChangedReceiver
        {
            Listing = _ =>
            {
                if (++lists == 2)
                {
                    interruption.Cancel();
                }

                throw new InvalidOperationException("hangs");
            },
        };

        var campaign = Fuzz(
            () => receiver,
            Voyages with
            {
                Cases = 1,
                Run = new RunSettings { Cancellation = interruption.Token },
            }
        );

        Assert.That(lists, Is.EqualTo(2));
        Assert.That(campaign.Results.Run.Complete, Is.False);
        Assert.That(
            campaign.Failures.Single().Attempt.Result.Reason,
            Does.Contain("hangs").And.Not.Contain("did not fail again")
        );
    }

    private static Func<IImplementation> Fault(string id) => SeededFault.All.Single(fault => fault.Id == id).Create;

    private static CampaignResults Fuzz(Func<IImplementation> create, FuzzSettings settings) =>
        Campaign.Run(() => new InProcessConnection(create()), settings);

    private sealed class Declaring(string[] capabilities) : ReferenceImplementation
    {
        public string[]? Scopes { get; init; }

        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Capabilities = capabilities,
                Scopes = Scopes,
            };
    }

    private sealed class FailsOnce : ReferenceImplementation
    {
        private int lists;

        public override ListReply List(ListRequest request) =>
            ++lists == 1 ? throw new InvalidOperationException("out of order") : base.List(request);
    }
}
