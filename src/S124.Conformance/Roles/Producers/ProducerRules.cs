using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Roles.Validators;
using S124.Results;

namespace S124.Conformance.Roles.Producers;

/// <summary>What the PS asks of a producer, beyond the validator's checks.</summary>
internal static class ProducerRules
{
    public static readonly Rule Valid = new(
        "produces-valid-files",
        "8.11.1",
        Level.Must,
        "What a producer issues passes the validation checks."
    );

    public static readonly Rule InSet = new(
        "delivered-in-set",
        "9.5",
        Level.Must,
        "Datasets are delivered in a signed exchange set."
    );

    public static readonly Rule Issues = new(
        "issues-new-dataset",
        "8.1.2",
        Level.Must,
        "Each warning and each bulletin is a new dataset."
    );

    public static readonly Rule OwnSeries = new(
        "keeps-to-series",
        "1.4.2",
        Level.Must,
        "A series has one agency, name and scope, and shares them with no other."
    );

    public static readonly Rule OwnYear = new(
        "numbered-by-year",
        "1.4.2",
        Level.Should,
        "A warning should be numbered in the year of its issue."
    );

    public static readonly Rule Dated = new(
        "dated-in-utc",
        "6.2.2",
        Level.Must,
        "The publicationTime is the time of issue, in UTC."
    );

    public static readonly Rule Says = new(
        "says-the-text",
        "4.4",
        Level.Must,
        "A warning carries the coordinator's text whole, in each language, under that language's code."
    );

    public static readonly Rule Classified = new(
        "classified-as-asked",
        "4.5",
        Level.Must,
        "The navwarnTypeGeneral is the one that the coordinator chose."
    );

    public static readonly Rule NamesArea = new(
        "names-the-area",
        "4.3",
        Level.Must,
        "The preamble names the waters that the warning is about."
    );

    public static readonly Rule Marks = new(
        "marks-the-place",
        "8.8",
        Level.Must,
        "The geometry covers the place that is warned of, and no other."
    );

    public static readonly Rule LatitudeFirst = new(
        "latitude-first",
        "6.2",
        Level.Must,
        "A position gives the latitude first."
    );

    public static readonly Rule Expires = new(
        "states-expiry",
        "9.3",
        Level.Must,
        "A warning that is to end by itself has that time as its cancellationDate."
    );

    public static readonly Rule Cancels = new(
        "cancels-by-reference",
        "9.3",
        Level.Must,
        "A cancellation is a new dataset with a References of category 1 that gives the identifier of each warning to end. Text cancels nothing."
    );

    public static readonly Rule ListsLive = new(
        "lists-what-is-in-force",
        "8.1.2",
        Level.Must,
        "A bulletin's References name every warning of its series that is in force."
    );

    public static readonly Rule NoMessage = new(
        "says-no-message-on-hand",
        "8.1.4",
        Level.Must,
        "With no warning in force, the bulletin has noMessageOnHand true."
    );

    public static readonly Rule LeavesLive = new(
        "leaves-live-in-force",
        "8.1.3",
        Level.Must,
        "What a producer issues ends no warning that its coordinator has not ended."
    );

    public static readonly Rule EndsDead = new(
        "ends-what-was-ended",
        "9.3",
        Level.Must,
        "A correct receiver drops each warning that its coordinator has cancelled or let expire."
    );

    public static readonly Rule Unambiguous = new(
        "read-alike-by-all",
        "9.2.1",
        Level.Should,
        "Whether a warning is in force should not hang on an open question of the standard, where correct receivers differ."
    );

    /// <summary>A finding as a broken rule. Only a warning is a "should".</summary>
    public static Rule Of(Finding finding) =>
        new(
            $"check/{finding.Check.Id}",
            ValidatorSteps.ClauseOf(finding.Check),
            finding.Severity == Severity.Warning ? Level.Should : Level.Must,
            finding.Check.Requires
        );

    /// <summary>Where a finding is, and what it found, for an assertion's "actual".</summary>
    public static string Describe(Finding finding) =>
        $"{finding.Path}{(finding.Line is { } line ? $":{line}" : "")}: {finding.Message} Found: {finding.Found}. ({finding.Check.Id})";
}
