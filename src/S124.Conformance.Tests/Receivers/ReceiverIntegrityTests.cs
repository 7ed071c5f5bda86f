using S124.Adapters;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Variants;
using S124.Results;

namespace S124.Conformance.Tests.Receivers;

/// <summary>A receiver is held to all that it says, and to the warnings that it has authenticated.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class ReceiverIntegrityTests
{
    private const string OneWarning = "Given NAVAREA I issues 41/26 on 1 March\nThen 41/26 is in force";

    private static IEnumerable<string> Forgeries =>
        BuiltInSuite
            .BuiltIn.Select(scenario => scenario.Id)
            .Where(id => id.StartsWith("forged-", StringComparison.Ordinal));

    [Test]
    public void A_warning_that_is_listed_in_force_and_as_cancelled_fails() =>
        AssertFails(TestRun.Steps(OneWarning, Faulty("lists-in-force-and-cancelled")), "reply-is-consistent");

    [Test]
    public void A_warning_that_is_listed_in_force_and_as_missing_fails_whatever_is_declared()
    {
        var receiver = new ChangedReceiver
        {
            Capabilities = ["clock"],
            Listing = reply => reply with { Missing = [.. reply.Warnings.Select(entry => entry.Id)] },
        };

        AssertFails(TestRun.Steps(OneWarning, receiver), "reply-is-consistent");
    }

    [Test]
    public void A_display_with_a_warning_in_force_and_cancelled_fails() =>
        AssertFails(
            TestRun.Steps($"{OneWarning}\nAnd 41/26 is marked new", Faulty("displays-in-force-and-cancelled")),
            "reply-is-consistent"
        );

    [Test]
    public void A_filter_that_passes_what_the_list_has_ended_fails()
    {
        const string Steps = """
            Given NAVAREA I issues 41/26, saying "WRECK IN 55-00.0N 002-00.0E.", on 1 March
            And NAVAREA I issues 42/26, cancelling 41/26, on 2 March
            When the ship filters by the position 55N 2E with a buffer of 5 NM
            Then the filter hides 41/26
            """;

        AssertFails(TestRun.Steps(Steps, Faulty("filter-shows-ended")), "reply-is-consistent");
    }

    [Test]
    public void A_weather_warning_that_is_listed_in_force_and_as_cancelled_fails()
    {
        var weather = BuiltInSuite.BuiltIn.Where(scenario => scenario.IsWeather && scenario.Role == Role.Receiver);

        var results = TestRun.Of(Faulty("lists-in-force-and-cancelled"), weather.Take(2));

        var rules = results.Scenarios.SelectMany(result => result.Broken()).Select(broken => broken.Rule);
        Assert.That(rules, Does.Contain("s412/consistent"));
    }

    [Test]
    public void Two_warnings_that_only_a_scope_tells_apart_may_have_two_statuses()
    {
        const string Steps = """
            Given these series:
              | series  | name | scope   |
              | Coastal | WZ   | coastal |
              | Local   | WZ   | local   |
            And Local issues 7/26 on 1 March
            And Coastal issues 7/26, expiring on 3 March, on 2 March
            When it is 4 March
            Then the list is as the standard requires
            """;
        var omitsScope = CorrectVariant.All.Single(variant => variant.Id == "omits-scope").Create();

        Assert.That(TestRun.Steps(Steps, omitsScope).Broken(), Is.Empty);
    }

    [TestCase("forged-end/cancellation-stranger")]
    [TestCase("forged-end/replacement-altered")]
    [TestCase("forged-end/bulletin-stranger")]
    [TestCase("forged-end/no-message-unsigned")]
    [TestCase("forged-end-comes-first/cancellation")]
    [TestCase("forged-number-comes-first")]
    public void A_receiver_that_rejects_a_forgery_and_obeys_it_fails(string id) =>
        AssertFails(TestRun.Of(Faulty("rejects-and-obeys"), id), "authentic-warning-stays");

    [TestCase("altered")]
    [TestCase("unsigned")]
    [TestCase("stranger")]
    public void A_receiver_that_obeys_a_forged_catalogue_fails(string key) =>
        AssertFails(
            TestRun.Of(Faulty("catalogue-not-verified"), $"fileless-in-unauthentic-catalogue/{key}"),
            "open/unauthentic-catalogue"
        );

    [TestCaseSource(nameof(Forgeries))]
    public void A_receiver_may_refuse_a_forgery_or_show_it_marked(string id)
    {
        var marks = CorrectVariant.All.Single(variant => variant.Id == "bad-signature=marked").Create();

        Assert.That(TestRun.Of(marks, id).Broken(), Is.Empty);
        Assert.That(TestRun.Of(new ReferenceImplementation(), id).Outcome, Is.EqualTo(Outcome.Passed));
    }

    [TestCase("unauthentic-among-good/altered", "N0042")]
    [TestCase("open-oversized-dataset", "N0042")]
    [TestCase("open-bulletin-several-references", "N0045")]
    [TestCase("open-no-message-with-list", "N0044")]
    [TestCase("fileless-with-another-signature", "DATASET_FILES")]
    public void A_file_that_is_rejected_in_words_only_fails(string id, string rejectedPath)
    {
        var takesAll = new LoaderRules { AlsoAccepts = _ => true, CancelsByNameAlone = true };

        var result = TestRun.Of(new SaysRejected(rejectedPath) { NewLoader = takesAll.NewLoader }, id);

        AssertFails(result, "rejected-has-no-effect");
    }

    [TestCase("")]
    [TestCase("/media/usb/")]
    [TestCase(@"C:\import\")]
    public void A_rejection_counts_under_whatever_folder_it_names(string folder)
    {
        var takesAll = new LoaderRules { AlsoAccepts = _ => true };
        var receiver = new SaysRejected("N0042")
        {
            NewLoader = takesAll.NewLoader,
            Spell = path => folder + Path.GetFileName(path),
        };

        AssertFails(TestRun.Of(receiver, "unauthentic-among-good/altered"), "rejected-has-no-effect");
    }

    private static IImplementation Faulty(string id) => SeededFault.All.Single(fault => fault.Id == id).Create();

    private static void AssertFails(ScenarioResult result, string rule) =>
        Assert.That(
            result.Broken().Where(broken => broken.Outcome == Outcome.Failed).Select(broken => broken.Rule),
            Does.Contain(rule),
            result.Explain()
        );

    /// <summary>Takes every file, and says that it rejected those whose path holds a text.</summary>
    private sealed class SaysRejected(string text) : ConfigurableReceiver
    {
        public Func<string, string> Spell { get; init; } = path => path;

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            base.Receive(request);

            // A fileless entry has no file of its own, and is rejected under the name of the file that it cancels.
            var paths = request.Files.Select(file => file.Path).ToList();
            if (paths.TrueForAll(path => path.Contains("CATALOG", StringComparison.Ordinal)))
            {
                paths.Add("S100_ROOT/S-124/DATASET_FILES/124XX004NAVAREAIY2026N0041.GML");
            }

            var named = paths.Where(path => path.Contains(text, StringComparison.Ordinal));
            return new ReceiveReply([.. named.Select(path => new Rejection(Spell(path)))]);
        }
    }
}
