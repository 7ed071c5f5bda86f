using S124.Checks.Content;
using S124.Gml;
using S124.Model;

namespace S124.Checks.Series;

/// <summary>
/// The numbers of a series: each is used once, none is passed over, and only what was issued is cancelled.
/// </summary>
internal sealed class NumberingChecks : IInspector<IssuedSeries>
{
    private static readonly Check Reused = new(
        "number-reused",
        Severity.Error,
        "PS 8.7, 9.4",
        "Two different datasets must not have one identifier."
    )
    {
        Note = "A second copy of the same warning is not a breach.",
    };

    private static readonly Check Skipped = new(
        "number-skipped",
        Severity.Warning,
        "PS 1.4.2",
        "The numbers of a series should be consecutive."
    )
    {
        Note =
            "Without --whole-series the files may be a sample, "
            + "so a gap is reported only where three in four of a year's run of numbers are there, "
            + "and no dataset names the absent one.",
    };

    public void Inspect(IssuedSeries series, Findings findings)
    {
        if (series.Entries.Count > 1 || series.IsWhole)
        {
            InspectNumbers(series, findings);
            InspectCancellations(series, findings);
        }
    }

    private static void InspectNumbers(IssuedSeries series, Findings findings)
    {
        foreach (var year in series.InOrder.GroupBy(entry => entry.Serial.Year).Select(entries => entries.ToList()))
        {
            var first = year[0].Serial;
            var present = year.DistinctBy(entry => entry.Serial.Key).Count();
            var span = (long)year[^1].Serial.Number - first.Number + 1;
            var reportsGaps = series.IsWhole || present * 4L >= span * 3;

            // Numbers start again at 1 each year, but the files may start in the middle of their first year.
            var expected = series.IsWhole && first.Year > series.InOrder[0].Serial.Year ? 1L : first.Number;
            foreach (var entry in year)
            {
                if (
                    series.Find(entry.Serial) is { } earlier
                    && !ReferenceEquals(earlier, entry)
                    && !SameWarning(earlier, entry)
                )
                {
                    var label = series.Label(entry.Serial);
                    findings.Add(
                        Reused,
                        entry.File.Path,
                        entry.Line,
                        $"{label} is also the identifier of {earlier.File.Path}, which differs.",
                        label,
                        "a number of its own"
                    );
                }

                if (reportsGaps && entry.Serial.Number > expected)
                {
                    ReportGap(series, entry, (int)expected, findings);
                }

                expected = entry.Serial.Number + 1L;
            }
        }
    }

    private static void ReportGap(IssuedSeries series, SeriesEntry after, int from, Findings findings)
    {
        while (!series.IsWhole && from < after.Serial.Number && series.IsMentioned(after.Serial with { Number = from }))
        {
            from++;
        }

        if (from < after.Serial.Number)
        {
            var absent = series.Label(after.Serial with { Number = from });
            var message =
                from == after.Serial.Number - 1
                    ? $"No file has {absent}."
                    : $"Numbers are missing between {absent} and this one.";
            findings.Add(Skipped, after.File.Path, after.Line, message, series.Label(after.Serial), absent);
        }
    }

    private static void InspectCancellations(IssuedSeries series, Findings findings)
    {
        foreach (var entry in series.InOrder)
        {
            foreach (var (serial, category, _, line) in entry.Names)
            {
                // The dataset's own checks report a number that is not before its own.
                if (category != ReferenceCategory.WarningCancellation || serial.Key >= entry.Serial.Key)
                {
                    continue;
                }

                var target = series.Find(serial);
                var wasNotIssued = target is null ? series.IsWhole : target.Published > entry.Published;
                if (wasNotIssued)
                {
                    var message = target is null
                        ? "The dataset cancels a warning that the series never issued."
                        : $"The dataset cancels a warning that was not issued until {target.Published:u}.";
                    findings.Add(
                        ReferenceChecks.NeverIssued,
                        entry.File.Path,
                        line,
                        message,
                        series.Label(serial),
                        "a warning issued before"
                    );
                }
            }
        }
    }

    /// <summary>Reads both files again, since this is rare and their content is not kept.</summary>
    private static bool SameWarning(SeriesEntry one, SeriesEntry other) =>
        one.Published == other.Published
        && DatasetReader.Read(one.File.Parse()).Dataset is { } first
        && DatasetReader.Read(other.File.Parse()).Dataset is { } second
        && first == second with { Identification = first.Identification };
}
