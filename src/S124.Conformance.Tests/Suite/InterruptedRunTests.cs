using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Tests.Receivers;

namespace S124.Conformance.Tests.Suite;

[Parallelizable(ParallelScope.All)]
internal sealed class InterruptedRunTests
{
    private const string TwoLists = """
        Feature: Long
        @slow
        Scenario: Long
        When NAVAREA I issues 41/26 on 1 March
        Then 41/26 is in force
        When it is 2 March
        Then 41/26 is in force
        """;

    [Test]
    public void A_scenario_asks_nothing_more_after_an_interruption()
    {
        using var interruption = new CancellationTokenSource();
        var lists = 0;

        RunUntil(interruption, ["clock"], atList: () =>
        {
            lists++;
            interruption.Cancel();
        });

        Assert.That(lists, Is.EqualTo(1));
    }

    [Test]
    public void A_wait_of_a_day_ends_at_an_interruption()
    {
        using var interruption = new CancellationTokenSource();

        RunUntil(interruption, [], atList: () => interruption.CancelAfter(TimeSpan.FromMilliseconds(300)));
    }

    [Test]
    public void An_adapter_that_never_answers_is_left_behind()
    {
        using var interruption = new CancellationTokenSource();
        var answer = new TaskCompletionSource();

        RunUntil(interruption, ["clock"], atList: () =>
        {
            interruption.Cancel();
            answer.Task.Wait();
        });

        answer.SetResult();
    }

    /// <summary>The run has to end as interrupted, with no outcome for the scenario that was cut.</summary>
    private static void RunUntil(CancellationTokenSource interruption, string[] capabilities, Action atList)
    {
        var receiver = new ChangedReceiver
        {
            Capabilities = capabilities,
            Listing = reply =>
            {
                atList();
                return reply;
            },
        };

        var results = TestRun.Of(
            receiver,
            FeatureFile.Parse("long.feature", TwoLists),
            new RunSettings { Cancellation = interruption.Token }
        );

        Assert.That(results.Run.Stopped, Is.EqualTo("The run was interrupted."));
        Assert.That(results.Scenarios, Is.Empty);
    }
}
