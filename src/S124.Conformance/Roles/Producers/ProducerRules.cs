using S124.Checks;
using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Roles.Producers;

/// <summary>What the PS asks of a producer, beyond the validator's checks.</summary>
internal static class ProducerRules
{
    public static readonly Rule Valid = new(
        "produces-valid-files",
        Clause.Ps8_11_1,
        Level.Must,
        "What a producer issues passes the validation checks."
    );

    public static readonly Rule InSet = new(
        "delivered-in-set",
        Clause.Ps9_5,
        Level.Must,
        "Datasets are delivered in a signed exchange set."
    );

    public static readonly Rule Issues = new(
        "issues-new-dataset",
        Clause.Ps8_1_2,
        Level.Must,
        "Each warning and each bulletin is a new dataset."
    );

    public static readonly Rule IssuesLarge = new(
        "issues-large-warning",
        Clause.Ps8_1_2,
        Level.Should,
        "A warning that fits in 50 KB should be issued, even if it is larger than any in real traffic."
    );

    public static readonly Rule OwnSeries = new(
        "keeps-to-series",
        Clause.Ps1_4_2,
        Level.Must,
        "A series has one agency, name and scope, and shares them with no other."
    );

    public static readonly Rule OwnYear = new(
        "numbered-by-year",
        Clause.Ps1_4_2,
        Level.Should,
        "A warning should be numbered in the year of its issue."
    );

    public static readonly Rule Dated = new(
        "dated-in-utc",
        Clause.Ps6_2_2,
        Level.Must,
        "The publicationTime is the time of issue, in UTC."
    );

    public static readonly Rule Says = new(
        "says-the-text",
        Clause.Ps4_4,
        Level.Must,
        "A warning carries the coordinator's text whole, in each language, under that language's code."
    );

    public static readonly Rule Classified = new(
        "classified-as-asked",
        Clause.Ps4_5,
        Level.Must,
        "The navwarnTypeGeneral is the one that the coordinator chose."
    );

    public static readonly Rule NamesArea = new(
        "names-the-area",
        Clause.Ps4_3,
        Level.Must,
        "The preamble names the waters that the warning is about."
    );

    public static readonly Rule Marks = new(
        "marks-the-place",
        Clause.Ps8_8,
        Level.Must,
        "The geometry covers the place that is warned of, and no other."
    );

    public static readonly Rule LatitudeFirst = new(
        "latitude-first",
        Clause.Ps6_2,
        Level.Must,
        "A position gives the latitude first."
    );

    public static readonly Rule Expires = new(
        "states-expiry",
        Clause.Ps9_3,
        Level.Must,
        "A warning that is to end by itself has that time as its cancellationDate."
    );

    public static readonly Rule Cancels = new(
        "cancels-by-reference",
        Clause.Ps9_3,
        Level.Must,
        "A cancellation is a new dataset with a References element of category 1 that gives the identifier of each "
            + "warning to end. Text cancels nothing."
    );

    public static readonly Rule DatesFileless = new(
        "dates-fileless-cancellation",
        Clause.Ps9_3,
        Level.Must,
        "A fileless cancellation has the issueDate of its own issue, and not that of its dataset (S-100 17-4.4.1)."
    );

    public static readonly Rule ListsLive = new(
        "lists-what-is-in-force",
        Clause.Ps8_1_2,
        Level.Must,
        "A bulletin's References name every warning of its series that is in force."
    );

    public static readonly Rule NoMessage = new(
        "says-no-message-on-hand",
        Clause.Ps8_1_4,
        Level.Must,
        "With no warning in force, the bulletin has noMessageOnHand true."
    );

    public static readonly Rule LeavesLive = new(
        "leaves-live-in-force",
        Clause.Ps8_1_3,
        Level.Must,
        "What a producer issues ends no warning that its coordinator has not ended."
    );

    public static readonly Rule EndsDead = new(
        "ends-what-was-ended",
        Clause.Ps9_3,
        Level.Must,
        "A correct receiver drops each warning that its coordinator has cancelled or let expire."
    );

    public static readonly Rule Unambiguous = new(
        "read-alike-by-all",
        Clause.Ps9_2_1,
        Level.Should,
        "Whether a warning is in force should not hang on an open question of the standard, where correct "
            + "receivers differ."
    );

    /// <summary>A finding as a broken rule. Only a warning is a "should".</summary>
    public static Rule Of(Finding finding) =>
        new(
            $"check/{finding.Check.Id}",
            Clause.Of(finding.Check),
            finding.Severity == Severity.Warning ? Level.Should : Level.Must,
            finding.Check.Requires
        );

    /// <summary>Where a finding is, and what it found, for an assertion's "actual".</summary>
    public static string Describe(Finding finding)
    {
        var place = finding.Line is { } line ? $"{finding.Path}:{line}" : finding.Path;
        return $"{place}: {finding.Message} Found: {finding.Found}. ({finding.Check.Id})";
    }
}
