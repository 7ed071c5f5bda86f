using S124.Adapters;
using S124.Checks;
using S124.Conformance.Roles.Validators;
using S124.ExchangeSets;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;
using S124.Signatures;
using S124.Workflows.Auditing;

namespace S124.Conformance.Tests.Producers;

[Parallelizable(ParallelScope.All)]
public sealed class AuditTests
{
    private static readonly ValidationOptions Whole = new()
    {
        WholeSeries = true,
        Trust = [TestAuthority.Ephemeral.Root.Pem],
    };

    [Test]
    public void A_sound_archive_conforms_and_one_with_no_root_or_no_sets_is_partial()
    {
        var archive = Archive(new ReferenceImplementation());
        var bare = archive
            .Where(file => file.Name.EndsWith(".GML", StringComparison.Ordinal))
            .Select(file => file with { Path = file.Name });

        var results = Of(archive, Whole);

        Assert.That(
            results.Scenarios.Where(entry => entry.Outcome != Outcome.Passed).Select(entry => entry.Explain()),
            Is.Empty
        );
        Assert.That(results.Scenarios, Has.Count.EqualTo(1 + 6 + 6), "A series, its datasets and their sets.");
        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Conforms));
        Assert.That(Of(archive, Whole with { Trust = [] }).Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
        Assert.That(Of(bare, Whole).Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
    }

    [Test]
    public void A_sample_with_a_gap_fails_nothing_and_does_not_vouch_for_its_bulletins()
    {
        var results = Of(
            Archive(new ReferenceImplementation()).Where(file => !file.Path.StartsWith("4/", StringComparison.Ordinal)),
            Whole with
            {
                WholeSeries = false,
            }
        );

        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
    }

    [TestCase("reuses-number", "8.7", true)]
    [TestCase("bulletin-omits-live", "8.1.2", true)]
    [TestCase("bulletin-lists-cancelled", "8.1.3", true)]
    [TestCase("omits-fileless-half", "9.3", true)]
    [TestCase("changes-after-signing", "S-100 17-4.2", true)]
    [TestCase("cancels-by-text", "9.3", false)]
    [TestCase("cancels-year-as-number", "9.2.1", false)]
    [TestCase("swaps-axes", "6.2", false)]
    public void A_fault_shows_in_the_archive(string fault, string clause, bool fails)
    {
        var results = Of(
            Archive((IProducer)SeededFault.All.Single(seeded => seeded.Id == $"producer-{fault}").Create()),
            Whole
        );

        Assert.That(
            Cause.Of(results).Select(cause => (cause.Outcome, cause.Requirement)),
            Does.Contain((fails ? Outcome.Failed : Outcome.Warned, clause))
        );
    }

    [Test]
    public void A_file_that_is_no_dataset_is_an_entry_of_its_own()
    {
        var results = Of(
            [.. Archive(new ReferenceImplementation()), new SetFile("124XX00CUT.GML", "<Dataset"u8.ToArray())],
            Whole
        );

        Assert.That(
            results.Scenarios.Where(entry => entry.Outcome == Outcome.Failed).Select(entry => entry.Id),
            Is.EqualTo(["file/124XX00CUT.GML"])
        );
    }

    [Test]
    public void A_dataset_is_validated_whatever_its_file_is_called()
    {
        var faulty = CheckCase.All.Single(pair => pair.Name == "S124_Dev0136").Failing.Single();

        Assert.That(
            Cause.Of(Of([new SetFile("warning-1", faulty.Bytes)], Whole)).Select(cause => cause.Rule),
            Does.Contain("check/S124_Dev0136")
        );
    }

    /// <summary>The faults that the notes on each collection describe.</summary>
    [TestCase(
        "iho/exchange-sets",
        7,
        new[]
        {
            "wrong-namespace",
            "text-cancels-without-reference",
            "entry-bounding-box",
            "fileless-cancellation-alone",
            "100_0259",
        }
    )]
    [TestCase(
        "field/canadian-coast-guard/2.0.0",
        5,
        new[] { "identifiers-disagree", "time-without-zone", "S124_Dev0135", "S124_Dev0136", "nationality-code" }
    )]
    public void Real_data_gets_every_finding_of_the_validator(string folder, int datasets, string[] known)
    {
        var files = ExchangeSetFiles.Read(Repository.Shared(folder));
        var findings = new Validator(new ValidationOptions()).Validate([
            .. new S124.Conformance.Roles.Producers.ProducerOutput(files).Inputs,
        ]);

        var results = Audit.Of(files, new ValidationOptions(), "s124 audit");

        var broken = results.Scenarios.SelectMany(entry => entry.Broken()).Select(assertion => assertion.Rule).ToList();
        Assert.That(
            results.Scenarios.Count(entry => entry.Id.StartsWith("dataset/", StringComparison.Ordinal)),
            Is.EqualTo(datasets)
        );
        Assert.That(broken, Is.SupersetOf(known.Select(id => $"check/{id}")).And.Count.EqualTo(findings.Count));
    }

    private static RunResults Of(IEnumerable<SetFile> files, ValidationOptions options) =>
        Audit.Of(InputSets.Of(files), options, "s124 audit");

    /// <summary>Two local warnings, a bulletin, a replacement, another warning and another bulletin.</summary>
    private static List<SetFile> Archive(IProducer producer)
    {
        var wreck = new WarningContent(
            5,
            "North Sea",
            new Dictionary<string, string> { ["eng"] = "WRECK IN 55-30.0N 002-15.0E." },
            [new Figure("point", [new LatLon(55.5, 2.25)])]
        );
        (int Day, ProduceAction Action)[] orders =
        [
            (1, ProduceAction.Issue),
            (2, ProduceAction.Issue),
            (4, ProduceAction.Bulletin),
            (5, ProduceAction.Replace),
            (6, ProduceAction.Issue),
            (11, ProduceAction.Bulletin),
        ];
        return
        [
            .. orders.SelectMany(
                (order, index) =>
                    producer
                        .Produce(
                            new ProduceRequest(
                                new DateTimeOffset(2026, 3, order.Day, 9, 0, 0, TimeSpan.Zero),
                                order.Action,
                                new WarningSeries("XX00", "THAMES", "local"),
                                wreck,
                                order.Action == ProduceAction.Replace
                                    ? [new MessageId("XX00", "THAMES", 2026, 2)]
                                    : null
                            )
                        )
                        .Files.Select(file => new SetFile($"{index + 1}/{file.Path}", file.Bytes))
            ),
        ];
    }
}
