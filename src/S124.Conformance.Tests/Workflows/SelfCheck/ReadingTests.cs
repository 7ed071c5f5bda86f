using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Reference;
using S124.Reference.Faults.Variants;
using S124.Workflows.SelfCheck;

namespace S124.Conformance.Tests.Workflows.SelfCheck;

/// <summary>Each reading that a receiver can take has a correct receiver that takes it.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class ReadingTests
{
    /// <summary>
    /// These ask what a producer writes, a validator finds, a reader returns or an engine computes. A new question is a
    /// receiver's until it is here.
    /// </summary>
    private static readonly string[] OfOtherRoles =
    [
        "bulletin-cancels-last",
        "bulletin-too-large",
        "area-crosses-line",
        "iala-session",
        "other-value",
        "code-against-label",
        "quality-labels",
        "code-required",
        "part-without-geometry",
        "name-usage-3",
        "text-length",
        "national-text",
        "s412-encoding",
        "s412-edition",
        "s412-issue-date",
        "s412-next-update",
        "s412-period",
        "s412-time-format",
        "s412-catalogue-only",
        "s412-labels",
        "s412-dataset-range",
        "s412-exchange-set",
    ];

    private static IEnumerable<string> Readings =>
        from question in OpenQuestion.All
        where !OfOtherRoles.Contains(question.Id)
        from reading in question.Readings
        where !reading.Fails
        select $"{question.Id}={reading.Name}";

    [Test]
    public void The_readings_of_the_variants_are_those_of_the_question_tables()
    {
        var typed = typeof(S124.Reference.Faults.Variants.Questions)
            .GetNestedTypes()
            .SelectMany(VariantReading.AllOf)
            .Select(reading => $"{reading}");

        Assert.That(typed, Is.EquivalentTo(Readings));
    }

    [Category("Slow")]
    [TestCaseSource(nameof(Readings))]
    public void A_variant_takes_the_reading_and_the_suite_records_no_other(string reading)
    {
        var variant = CorrectVariant.All.Single(variant => variant.Readings.Any(own => $"{own}" == reading));
        var subject = Claiming(reading, variant.Create);

        Assert.That(subject.FalseAlarms(subject.AboutItsReadings), Is.Empty);
        Assert.That(subject.ShowsItsReadings);
    }

    [Test]
    public void A_reading_that_is_claimed_and_not_taken_is_found_out() =>
        Assert.That(
            Claiming("cancellation-instant=in-force", () => new ReferenceImplementation()).ShowsItsReadings,
            Is.False
        );

    /// <summary>The reference obeys a cancellation from its own agency, and ignores one from another.</summary>
    [Test]
    public void A_reading_that_is_taken_only_sometimes_is_found_out() =>
        Assert.That(
            Claiming("cancel-across-series=obey", () => new ReferenceImplementation()).ShowsItsReadings,
            Is.False
        );

    /// <param name="reading">As <c>QUESTION=READING</c>.</param>
    private static CorrectImplementation Claiming(string reading, Func<IImplementation> create)
    {
        var parts = reading.Split('=');
        return new CorrectImplementation(reading, Role.Receiver, [new ClaimedReading(parts[0], parts[1])], create);
    }
}
