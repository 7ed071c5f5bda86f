using System.Text;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;
using S124.Results.Plugfests;
using S124.Workflows.Plugfests;

namespace S124.Conformance.Tests.Workflows.Plugfests;

public sealed class FeedTests
{
    private static readonly Lazy<RunResults> Produced = new(() =>
        TestRun.Of(
            new ReferenceImplementation(),
            BuiltInSuite.BuiltIn.Where(scenario => scenario.Id is "producer-cancels" or "producer-states-expiry")
        )
    );

    [Test]
    public void Sound_output_passes_a_sound_consumer_in_each_role() =>
        Assert.That(
            Fed(Produced.Value, new ReferenceImplementation())
                .CountBy(result => (result.Role, result.Outcome))
                .Select(count => $"{count.Value} {count.Key.Role} {count.Key.Outcome}"),
            Is.EqualTo(["2 receiver Passed", "2 reader Passed", "2 validator Passed"])
        );

    [TestCase("ignores-cancellations", "producer-cancels")]
    [TestCase("ignores-cancellation-date", "producer-states-expiry")]
    public void A_faulty_receiver_fails_the_story_that_shows_its_fault(string fault, string story) =>
        Assert.That(
            Fed(Produced.Value, SeededFault.All.Single(seeded => seeded.Id == fault).Create())
                .Where(result => result.Outcome == Outcome.Failed)
                .Select(result => result.Id),
            Does.Contain($"from-acme-to-receiver-{story}")
        );

    [Test]
    public void Faulty_output_reaches_no_receiver_and_only_warns_a_validator_that_misses_it()
    {
        var faulty = Produced.Value with
        {
            Datasets = Produced.Value.Datasets.ToDictionary(
                file => file.Key,
                file => file.Value with { Text = file.Value.Text?.Replace("intService>", "international>") }
            ),
        };

        Assert.That(
            Fed(faulty, new ReferenceImplementation()).Select(result => (result.Role, result.Outcome)),
            Has.None.Matches<(string Role, Outcome Outcome)>(result =>
                result.Role == "receiver" || result.Outcome >= Outcome.Failed
            )
        );
        Assert.That(
            Fed(faulty, new Lenient()).Where(result => result.Role == "validator").Select(result => result.Outcome),
            Is.EqualTo([Outcome.Warned, Outcome.Warned])
        );
    }

    [Test]
    public void Names_that_a_producer_chose_stay_inside_the_folder_and_inside_their_line()
    {
        var scenario = Produced.Value.Scenarios[0];
        var steps = scenario.Steps.Select(step =>
            step with
            {
                Sent = step.Sent?.Select(file => file with { Path = "../../a\"\n b.GML" }).ToList(),
            }
        );
        var odd = Produced.Value with
        {
            Scenarios = [scenario with { Name = "one\n  Scenario: two", Steps = [.. steps] }],
        };

        var files = ProducerFeed.From(new Participant("Acme", "acme", odd));

        Assert.That(
            files.Skip(1).Select(file => file.Path),
            Is.Not.Empty.And.All.Match(@"^acme/[0-9a-f]{12}/a---b\.(GML|json)$")
        );
        Assert.That(
            FeatureFile.Parse("feed", Encoding.UTF8.GetString(files[0].Bytes)).Select(fed => fed.Name),
            Is.All.EqualTo("From Acme: one   Scenario: two")
        );
    }

    private static IReadOnlyList<ScenarioResult> Fed(RunResults produced, IImplementation consumer)
    {
        using var folder = new ScratchFolder();
        var paths = ProducerFeed
            .From(new Participant("Acme", "acme", produced))
            .Select(file => folder.Write(file.Path, file.Bytes))
            .ToList();
        return TestRun.Of(consumer, BuiltInSuite.From([paths[0]])).Scenarios;
    }

    private sealed class Lenient : IValidator
    {
        public HelloReply Hello(HelloRequest request) => new("lenient", "1", ["validator"]);

        public ValidateReply Validate(ValidateRequest request) => new([]);
    }
}
