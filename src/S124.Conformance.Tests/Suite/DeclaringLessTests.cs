using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;

namespace S124.Conformance.Tests.Suite;

/// <summary>
/// Leave out a capability, an edition or an optional field, and no verdict rises to <c>conforms</c>. CI takes a seeded
/// sample of the faults; <c>S124_ALL_FAULTS=1</c> takes them all.
/// </summary>
[Parallelizable(ParallelScope.All), Category("Slow")]
internal sealed class DeclaringLessTests
{
    private const int Seed = 16;
    private const int FaultsPerRole = 2;
    private const int ReceiverFaults = 12;
    private const int ScenariosPerOmission = 12;

    /// <summary>Faults that lie wholly in something optional, and are always in the sample.</summary>
    private static readonly string[] InOptionalParts =
    [
        "contains-is-covers",
        "final-bulletin-rule-in-draft",
        "set-of-one-edition",
        "support-file-never-deleted",
        "support-file-never-replaced",
    ];

    private static IEnumerable<string> Faults()
    {
        var failing = SeededFault.All.Where(fault => !fault.OnlyWarned).ToArray();
        new Random(Seed).Shuffle(failing);
        var sample = failing
            .GroupBy(fault => fault.Role)
            .SelectMany(role => role.Take(role.Key == Role.Receiver ? ReceiverFaults : FaultsPerRole));
        var takesAll = Environment.GetEnvironmentVariable("S124_ALL_FAULTS") == "1";
        return (takesAll ? failing : sample).Select(fault => fault.Id).Union(InOptionalParts);
    }

    private static IEnumerable<string> Declarations() =>
        Omission.OfDeclarations(Hello(new ReferenceImplementation())).Select(omission => omission.Name);

    [TestCaseSource(nameof(Faults))]
    public void No_omission_makes_a_faulty_implementation_conform(string id)
    {
        var fault = SeededFault.All.Single(fault => fault.Id == id);
        var suite = BuiltInSuite
            .OfEveryEdition.Where(scenario => scenario.Role == fault.Role)
            .OrderBy(scenario => scenario.Tags.Contains(KnownTags.Signed))
            .ThenByDescending(scenario => scenario.IsWeather == id.StartsWith("weather-", StringComparison.Ordinal))
            .ThenByDescending(scenario => scenario.Requirements.Contains(fault.Clause.Replace(' ', '-')))
            .ToList();
        var catcher = suite.First(scenario =>
            Omission.Nothing.Run(fault.Create(), scenario)?.Outcome == Outcome.Failed
        );
        List<object> replies = [];
        var caught = Omission.Nothing.Run(fault.Create(), catcher, replies)!;

        var rises =
            from omission in Omission.OfDeclarations(Hello(fault.Create())).Concat(Omission.OfFields(replies))
            from profile in caught.Profiles
            let scenarios = suite.Where(scenario => scenario.Profiles.Contains(profile)).Prepend(catcher)
            where Conforms(scenarios.Select(scenario => omission.Run(fault.Create(), scenario)), caught.Provisional)
            select $"{profile} conforms without {omission}";

        Assert.That(rises, Is.Empty);
    }

    [TestCaseSource(nameof(Declarations))]
    public void What_a_declaration_spares_is_a_named_skip(string name) =>
        AssertSkipsAreNamed(
            Omission.OfDeclarations(Hello(new ReferenceImplementation())).Single(one => one.Name == name)
        );

    [Test]
    public void What_an_id_without_its_scope_spares_is_a_named_skip()
    {
        var id = new MessageId("XX00", "WZ", 2026, 1, "local");

        AssertSkipsAreNamed(Omission.OfFields([id]).Single(omission => omission.Name == "MessageId.Scope"));
    }

    /// <summary>Each step that judged something for the reference judges it still, or says why it does not.</summary>
    private static void AssertSkipsAreNamed(Omission omission)
    {
        var runs = TestRun.Reference.Runs.Where(run => !run.Scenario.Tags.Contains(KnownTags.Signed)).ToArray();
        new Random(Seed).Shuffle(runs);
        var concerned = runs.Where(run => run.Assertions.Any(assertion => assertion.Capability == omission.Name));
        var others = runs.Where(run => run.Scenario.Role == Role.Receiver).Take(ScenariosPerOmission);
        foreach (var whole in concerned.Take(ScenariosPerOmission).Union(others))
        {
            var less = omission.Run(new ReferenceImplementation(), whole.Scenario);
            if (less is null or { Outcome: Outcome.Skipped, Reason.Length: > 0 })
            {
                continue;
            }

            var unnamed = less.Assertions.Where(one =>
                one is { Outcome: Outcome.Skipped, Capability: null, Actual: null }
            );
            var silent = whole.Assertions.Where(one => !less.Assertions.Any(other => other.Step == one.Step));
            Assert.That(unnamed.Concat(silent), Is.Empty, whole.Scenario.Id);
        }
    }

    private static HelloReply Hello(IImplementation implementation) => implementation.Hello(new HelloRequest());

    /// <summary>
    /// Stops at the first result that keeps the profile from conforming. The 2019 draft's provisional verdict and that
    /// of Edition 2.0.0 are two verdicts, and neither stands for the other.
    /// </summary>
    private static bool Conforms(IEnumerable<ScenarioResult?> results, bool wasProvisional)
    {
        var hasJudged = false;
        foreach (var result in results.OfType<ScenarioResult>())
        {
            // Beside one that passed, a scenario without a "must" may be skipped.
            var passed = result with { Outcome = Outcome.Passed, Assertions = [] };
            var verdict = ProfileVerdict.Of([result, passed], [])[0];
            if (verdict.Verdict != Verdict.Conforms || result.Provisional != wasProvisional)
            {
                return false;
            }

            hasJudged |= result.Assertions.Count > 0;
        }

        return hasJudged;
    }
}
