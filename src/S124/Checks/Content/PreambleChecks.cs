using S124.Broadcasts.Phrases;
using S124.Catalogue;
using S124.Model;

namespace S124.Checks.Content;

/// <summary>Whether the preamble's attributes make sense together.</summary>
internal sealed class PreambleChecks : IInspector<DatasetFile>
{
    private static readonly Check LocalInternational = new(
        "S124_Dev0135",
        Severity.Warning,
        "S-53 4.1.4",
        "A local warning should not be marked as part of the international service."
    )
    {
        Name = "local-international",
    };

    private static readonly Check LongLived = new(
        "S124_Dev0136",
        Severity.Warning,
        "S-53 4.1.5",
        "The cancellationDate should be at most 42 days after the publicationTime."
    )
    {
        Name = "expires-late",
    };

    private static readonly Check NeverInForce = new(
        "expires-before-issue",
        Severity.Warning,
        "PS 9.2.1",
        "The cancellationDate should be after the publicationTime."
    )
    {
        Note =
            "The two may be equal in a message that is meant to end at once, as the encoding guide writes it: "
            + "a cancellation, a bulletin with no message on hand, or a text that says CANCEL THIS MSG.",
    };

    private static readonly Check Uncharted = new(
        "S124_Dev0138",
        Severity.Warning,
        "S-53 message element 4",
        "Charts should be named only in a warning about a charted feature."
    )
    {
        Name = "chart-for-uncharted",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Outline is not { Dataset.Preamble: var preamble } outline)
        {
            return;
        }

        if (preamble.IntService && outline.Id.Scope == Scope.Local)
        {
            findings.Add(
                LocalInternational,
                outline.LineOf("intService"),
                "A local series is not part of the international service.",
                $"true, with warningType {(int)outline.Id.Type}",
                "false"
            );
        }

        var life = preamble.CancellationDate - preamble.PublicationTime;
        var longest = file.Options.Figures.LongestLife;
        if (life > longest)
        {
            findings.Add(
                LongLived,
                outline.LineOf("cancellationDate"),
                $"The warning expires more than {longest.TotalDays:0.##} days after its issue.",
                $"{Math.Ceiling(life.Value.TotalDays * 10) / 10} days",
                $"{longest.TotalDays:0.##} days at most"
            );
        }
        else if (life < TimeSpan.Zero || (life == TimeSpan.Zero && !IsMeantToEndAtOnce(outline.Dataset)))
        {
            findings.Add(
                NeverInForce,
                outline.LineOf("cancellationDate"),
                "The warning has expired when it is issued.",
                $"{preamble.CancellationDate:u}",
                $"a time after {preamble.PublicationTime:u}"
            );
        }

        if (
            preamble.AffectedChartPublications.Count > 0
            && preamble.NavwarnTypeGeneral.Code is not (1 or 2 or 5 or 10 or 11 or 14 or 15 or 17 or 19)
        )
        {
            var found = $"navwarnTypeGeneral {CodeList.NavwarnTypeGeneral.LabelOf(preamble.NavwarnTypeGeneral)}";
            findings.Add(
                Uncharted,
                outline.LineOf("affectedChartPublications"),
                "A chart is named in a warning of a type that is not charted.",
                found,
                "type 1, 2, 5, 10, 11, 14, 15, 17 or 19"
            );
        }
    }

    /// <summary>The encoding guide gives such messages their time of issue as their end (3.19.2, 3.19.3).</summary>
    private static bool IsMeantToEndAtOnce(Dataset dataset) =>
        dataset.HasNoMessageOnHand
        || dataset.Named(ReferenceCategory.WarningCancellation).Any()
        || dataset
            .Parts.SelectMany(part => part.Information)
            .SelectMany(information => CancelText.OwnEnds(information.Text, dataset.Preamble.PublicationTime))
            .Any(end => end.IsAtOnce);
}
