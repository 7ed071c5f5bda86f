using S124.Adapters;
using S124.Checks;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Reference.Faults.Configurable;
using S124.Results;
using S124.Signatures;

namespace S124.Conformance.Tests.ExchangeSets;

[Parallelizable(ParallelScope.All)]
public sealed class SignedDeliveryTests
{
    private const string Story = """
        Given NAVAREA I issues 41/26 on 1 March
        And NAVAREA I issues 42/26, expiring on 20 March, on 2 March
        And NAVAREA I issues 43/26, cancelling 41/26, on 3 March
        And NAVAREA I issues its bulletin on 4 March
        Then only 42/26 is in force
        """;

    private static IEnumerable<Scenario> OwnScenarios =>
        BuiltInSuite.BuiltIn.Where(scenario =>
            scenario.File.Contains("receiver/exchange-sets/", StringComparison.Ordinal)
        );

    [Test]
    public void A_receiver_of_sets_only_gets_valid_sets_with_both_halves_of_a_cancellation()
    {
        var ecdis = new Watched("clock", "exchange-set-only");

        var result = TestRun.Steps(Story, ecdis);

        var files = ecdis.Deliveries.SelectMany(
            (delivery, index) => delivery.Select(file => InputFile.InMemory($"{index}/{file.Path}", file.Bytes))
        );
        var sets = ecdis.Deliveries.ConvertAll(delivery =>
            InputSets.Of(delivery.Select(file => new SetFile(file.Path, file.Bytes))).Sets.Single()
        );
        Assert.That(result.Outcome, Is.EqualTo(Outcome.Passed), result.Explain());
        Assert.That(
            new Validator(new ValidationOptions { Trust = ecdis.Trust! })
                .Validate([.. files])
                .Select(finding => $"{finding}"),
            Is.Empty
        );
        Assert.That(sets[2].Entries.Select(entry => entry.Purpose), Is.EqualTo(new[] { "newDataset", "cancellation" }));
        Assert.That(sets[2].Entries[1].Signatures[0].Value, Is.EqualTo(sets[0].Entries[0].Signatures[0].Value));
    }

    [Test]
    [Category("Slow")]
    public void No_signed_twin_sends_a_catalogue_that_a_strict_receiver_could_refuse()
    {
        // One scenario cancels a warning that it never issues, so there is no file for an entry to name.
        var twins = BuiltInSuite
            .BuiltIn.Where(scenario =>
                scenario.Tags.Contains("@signed")
                && !scenario.Tags.Contains("@open")
                && scenario.Id != "signed-early-cancellation-of-other-year"
            )
            .DistinctBy(scenario => (scenario.File, scenario.Line))
            .Where(scenario => scenario.File.StartsWith("features", StringComparison.Ordinal));

        var errors = twins
            .SelectMany(twin =>
            {
                var watched = new Watched("clock", "exchange-set");
                TestRun.Of(watched, [twin]);
                var files = watched
                    .Deliveries.Take(10)
                    .SelectMany(
                        (delivery, index) =>
                            delivery.Select(file => InputFile.InMemory($"{index}/{file.Path}", file.Bytes))
                    );
                return new Validator(new ValidationOptions { Trust = watched.Trust! })
                    .Validate([.. files])
                    .Where(finding => finding.Severity > Severity.Warning && InputSets.Marks(finding.Path))
                    .Select(finding => $"{twin.Id}: {finding}");
            })
            .ToList();

        Assert.That(errors, Is.Empty, string.Join('\n', errors));
    }

    [Test]
    public void A_receiver_that_does_not_declare_sets_gets_none_and_skips_their_scenarios()
    {
        var plain = new Watched("clock");

        TestRun.Steps(Story, plain);
        var results = TestRun.Of(
            plain,
            BuiltInSuite.BuiltIn.Where(scenario => scenario.Tags.Contains("@signed")).Concat(OwnScenarios)
        );

        Assert.That(plain.Trust, Is.Null);
        Assert.That(plain.Deliveries.Select(delivery => delivery.Single().Path), Has.Exactly(4).Match("^124[^/]*$"));
        Assert.That(results.Scenarios.Select(scenario => scenario.Outcome), Is.All.EqualTo(Outcome.Skipped));
    }

    [Test]
    public void Each_lifecycle_scenario_has_a_signed_twin_that_counts_only_for_an_ecdis()
    {
        var twins = BuiltInSuite.BuiltIn.Where(scenario => scenario.Tags.Contains("@signed")).ToList();
        var watched = new Watched("clock", "exchange-set");

        TestRun.Of(watched, twins.Take(5));

        Assert.That(
            twins.Select(twin => twin.Id),
            Is.EquivalentTo(
                TestRun
                    .Lifecycle.Where(plain => !plain.Tags.Intersect(["@slow", "@no-twin"]).Any())
                    .Select(plain => $"signed-{plain.Id}")
            )
        );
        Assert.That(twins.SelectMany(twin => twin.Profiles), Is.All.EqualTo("ecdis"));
        Assert.That(
            watched.Deliveries.Select(delivery => delivery[0].Path),
            Is.Not.Empty.And.All.EqualTo("S100_ROOT/CATALOG.XML")
        );
    }

    [Test]
    public void A_correct_receiver_in_real_time_is_neither_failed_nor_warned() =>
        Assert.That(
            TestRun
                .Of(new Watched("exchange-set-only", "support-files"), OwnScenarios)
                .Scenarios.Where(result => result.Outcome >= Outcome.Warned)
                .Select(result => result.Explain()),
            Is.Empty
        );

    [Test]
    public void A_receiver_that_marks_what_it_cannot_authenticate_is_not_warned()
    {
        var marking = new Watched("clock", "exchange-set")
        {
            NewLoader = new LoaderRules { AlsoAccepts = _ => true }.NewLoader,
            Marks = 42,
        };

        var result = TestRun.Of(marking, "unauthentic-among-good/altered");

        Assert.That(
            (result.Outcome, result.Reading),
            Is.EqualTo((Outcome.Open, "bad-signature=marked")),
            result.Explain()
        );
    }

    [Test]
    public void The_authority_of_the_run_is_the_one_that_reset_hands_over()
    {
        var (authority, ecdis) = (TestAuthority.Generate(), new Watched("clock", "exchange-set-only"));

        var result = TestRun.Steps(Story, ecdis, new RunSettings { Authority = authority });

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Passed), result.Explain());
        Assert.That(ecdis.Trust, Is.EqualTo(new[] { authority.Root.Pem }));
    }

    /// <summary>The reference under other capabilities, keeping what it is sent.</summary>
    private sealed class Watched(params string[] capabilities) : ConfigurableReceiver
    {
        public List<IReadOnlyList<FileContent>> Deliveries { get; } = [];

        public IReadOnlyList<string>? Trust { get; private set; }

        /// <summary>The number of the warning that it lists as unauthenticated.</summary>
        public int? Marks { get; init; }

        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Capabilities = capabilities,
            };

        public override void Reset(ResetRequest request)
        {
            Trust = request.Trust;
            base.Reset(request);
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            Deliveries.Add(request.Files);
            return base.Receive(request);
        }

        public override ListReply List(ListRequest request)
        {
            var reply = base.List(request);
            return reply with
            {
                Warnings = [.. reply.Warnings.Select(entry => entry with { Authenticated = entry.Id.Number != Marks })],
            };
        }
    }
}
