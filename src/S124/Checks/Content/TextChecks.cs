using S124.Broadcasts.Phrases;
using S124.Model;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>
/// A ship's system acts on the attributes and its officer on the text, so the two should say the same.
/// </summary>
internal sealed class TextChecks : IInspector<DatasetFile>
{
    private static readonly Check Cancellation = new(
        "text-cancels-without-reference",
        Severity.Warning,
        "PS 9.3",
        "A warning that the text cancels should be cancelled by a References element too."
    );

    private static readonly Check Expiry = new(
        "text-expiry-differs",
        Severity.Warning,
        "PS 9.3",
        "The time at which the text cancels the message itself should be its cancellationDate."
    );

    private static readonly Check TextOnly = new(
        "bulletin-text-only",
        Severity.Warning,
        "PS 9.2.1",
        "A warning that a bulletin's text names should be in its References too."
    )
    {
        Note =
            "Table 8-1 puts warnings that are no longer broadcast in the text, "
            + "but a receiver ends whatever the References omit.",
    };

    private static readonly Check LocalTime = new(
        "text-local-time",
        Severity.Warning,
        "PS 6.2.2",
        "Times in the text of a NAVAREA, sub-area or coastal warning are to be in UTC."
    )
    {
        Note =
            "The PS says 'must'. This is only a warning because prose can be misread: "
            + "it fires on a time marked LT or LOCAL TIME in a text that never says UTC.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Outline is not { } outline)
        {
            return;
        }

        foreach (var element in file.Tree.Elements)
        {
            if (!WarningText.IsProse(element))
            {
                continue;
            }

            var text = element.Text;
            if (text.Contains("CANCEL", StringComparison.OrdinalIgnoreCase))
            {
                InspectCancellations(element, outline, findings);
                InspectExpiry(element, outline, findings);
            }

            if (outline.IsBulletinByTypeOrList)
            {
                InspectListed(element, outline, findings);
            }

            if (outline.Id.Scope != Scope.Local && MayNameLocalTime(text) && TimeText.LocalTimeIn(text) is { } time)
            {
                findings.Add(LocalTime, element.Line, "The text gives a local time.", Quote.Of(time), "a time in UTC");
            }
        }
    }

    private static bool MayNameLocalTime(string text) =>
        (
            text.Contains("LT", StringComparison.OrdinalIgnoreCase)
            || text.Contains("LOCAL", StringComparison.OrdinalIgnoreCase)
        ) && !text.Contains("UTC", StringComparison.OrdinalIgnoreCase);

    private static bool Mentions(DatasetOutline outline, int number, int year, ReferenceCategory? category) =>
        outline.Mentions.Exists(mention =>
            mention.Number == number
            && mention.Id.FullYear == year
            && (category is null || mention.Category == category)
        );

    private static void InspectCancellations(Element text, DatasetOutline outline, Findings findings)
    {
        // A bulletin ends the previous one without a References (PS 8.1.2).
        if (outline.IsBulletinByTypeOrList || !text.Text.Contains('/'))
        {
            return;
        }

        foreach (var (_, number, year, written) in CancelText.Cancelled(text.Text))
        {
            if (!Mentions(outline, number, year, ReferenceCategory.WarningCancellation))
            {
                findings.Add(
                    Cancellation,
                    text.Line,
                    $"The text cancels {written}, but a receiver will keep it.",
                    $"no References that cancels {written}",
                    "a References element of category 1 that names it"
                );
            }
        }
    }

    private static void InspectExpiry(Element text, DatasetOutline outline, Findings findings)
    {
        var preamble = outline.Dataset.Preamble;
        var ends = CancelText.OwnEnds(text.Text, preamble.PublicationTime);
        if (ends.OrderBy(each => each.At?.Time).LastOrDefault() is not { At: { } end, Written: var words })
        {
            return;
        }

        // Where the text gives only a day, any time from its start to its end fits.
        var from = end.Time;
        var to = end.IsWholeDay ? from.AddDays(1) : from.AddMinutes(1);
        var stated = preamble.CancellationDate;
        if (stated is null || stated < from || stated > to)
        {
            findings.Add(
                Expiry,
                text.Line,
                $"The text says {Quote.Of(words)}, and the cancellationDate does not.",
                stated is null ? "no cancellationDate" : $"{stated:s}Z",
                $"{from:s}Z"
            );
        }
    }

    private static void InspectListed(Element text, DatasetOutline outline, Findings findings)
    {
        var ownYear = outline.Id.FullYear;
        foreach (var (_, number, year, written) in BulletinText.Named(text.Text))
        {
            // A pair such as 12/07 or 1/50 with a distant year is more likely a date or a fraction.
            var isRecent = year <= ownYear && year >= ownYear - 10;
            var isOwn = number == outline.Id.Number && year == ownYear;
            if (isRecent && !isOwn && !Mentions(outline, number, year, category: null))
            {
                findings.Add(
                    TextOnly,
                    text.Line,
                    $"The text names {written}, but a receiver will end it.",
                    $"{written} in the text alone",
                    $"{written} in the References too"
                );
            }
        }
    }
}
