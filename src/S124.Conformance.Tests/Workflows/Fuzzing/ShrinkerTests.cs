using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Tests.Receivers;
using S124.Conformance.Voyages;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Results;
using S124.Workflows.Fuzzing;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Conformance.Tests.Workflows.Fuzzing;

internal sealed class ShrinkerTests
{
    [Test]
    public void The_case_of_a_receiver_that_changes_its_reading_passes_those_that_keep_to_either()
    {
        var noon = new DateTimeOffset(2026, 3, 1, 12, 0, 0, TimeSpan.Zero);
        var voyage = new Voyage([.. Expiring(41, noon), .. Expiring(42, noon.AddDays(1))]);
        using var wavering = new InProcessConnection(
            new ChangedReceiver
            {
                Listing = reply =>
                    reply with
                    {
                        Warnings = [.. reply.Warnings.Select(entry => entry.Id.Number == 42 ? Live(entry) : entry)],
                    },
            }
        );
        var (runner, source) = (
            new CaseRunner(wavering, AdapterInfo.Ask(wavering), new RunSettings(), "."),
            CaseSource.All.Single(each => each.Role == Role.Receiver)
        );
        var first = runner.Run(source, voyage, "case");

        var shrunk = new Shrinker(runner, source, "case") { GivesUp = _ => false }.Shrink(
            first,
            first.Symptoms.Single()
        );

        var other = CorrectVariant.All.Single(variant => variant.Id == "cancellation-instant=in-force").Create();
        Assert.That(shrunk.Attempt.Result.Outcome, Is.EqualTo(Outcome.Failed));
        Assert.That(
            TestRun.Of(other, FeatureFile.Parse("case.feature", shrunk.Feature)).Scenarios.Single().Outcome,
            Is.EqualTo(Outcome.Passed),
            shrunk.Feature
        );

        static ListedWarning Live(ListedWarning entry) => entry with { Status = WarningStatus.InForce };
    }

    [TestCase("ascii-only")]
    [TestCase("refuses-circles")]
    [TestCase("fileless-taken-for-missing-file")]
    [Category("Slow")]
    public void The_case_of_a_refused_dataset_still_judges_a_mended_receiver(string id)
    {
        var fault = SeededFault.All.Single(each => each.Id == id);

        var failures = Campaign
            .Run(
                () => new InProcessConnection(fault.Create()),
                new FuzzSettings(Seed: 7) { Cases = 60, Roles = [Role.Receiver] }
            )
            .Failures;

        var replays = TestRun.Of(
            new ReferenceImplementation(),
            failures.SelectMany(failure => FeatureFile.Parse("case.feature", failure.Feature))
        );
        Assert.That(failures.Select(failure => failure.Symptom.Rule), Has.Member("loads-valid-dataset"));
        Assert.That(replays.Scenarios.Select(replay => replay.Outcome), Is.All.AnyOf(Outcome.Passed, Outcome.Open));
    }

    private static VoyageEvent[] Expiring(int number, DateTimeOffset date)
    {
        var spec = new MessageSpec(new(Series.Implied("NAVAREA I"), 2026, number), date.AddHours(-1))
        {
            Expires = date,
        };
        return [new Issued(spec.Published, spec, Missed: false), new Looked(date)];
    }
}
