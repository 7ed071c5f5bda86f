using S124.S128;

namespace S124.Checks.Series;

/// <summary>An S-128 in-force list, with the series of the datasets that are validated beside it.</summary>
internal sealed record CheckedList(InputFile File, InForceList List, IReadOnlyList<IssuedSeries> Series);

/// <summary>
/// Holds an S-128 list to what its series had issued and ended (PS 8.1.3). A list states only its day, so nothing that
/// happened on that day is held against it.
/// </summary>
internal sealed class InForceListChecks : IInspector<CheckedList>
{
    private static readonly Check Date = new(
        "s128-date",
        Severity.Warning,
        "PS 8.1.3",
        "An S-128 list should have a datasetReferenceDate, which is not before the issueDate of a warning that it lists."
    )
    {
        Note = "An S-128 dataset is checked only as a list of what is in force, and not against S-128 itself.",
    };

    private static readonly Check ListsEnded = new(
        "s128-lists-ended",
        Severity.Error,
        "PS 8.1.3",
        "An S-128 list must not name a warning that was cancelled or had expired."
    );

    private static readonly Check OmitsLive = new(
        "s128-omits-live",
        Severity.Error,
        "PS 8.1.3",
        "An S-128 list must name every warning that is in force, in each series of which it names one."
    )
    {
        Note =
            "Without --whole-series it fires only where every number from the warning to a later dataset of the "
            + "series is there, and that dataset is listed or was issued after the list.",
    };

    public void Inspect(CheckedList subject, Findings findings)
    {
        var (file, list, allSeries) = subject;
        InspectDate(file, list, findings);
        if (list.EarliestIssue is not { } day)
        {
            return;
        }

        var listed = list.OwnWarnings(file.Name).ToLookup(warning => warning.Key);
        foreach (var series in allSeries.Where(series => series.Entries.Exists(entry => listed.Contains(KeyOf(entry)))))
        {
            foreach (var entry in series.InOrder.Where(entry => EndOf(entry, series) < day))
            {
                foreach (var named in listed[KeyOf(entry)])
                {
                    var message =
                        $"The list names {series.Label(entry.Serial)}, which ended at {EndOf(entry, series):u}.";
                    findings.Add(ListsEnded, file.Path, named.Line, message, named.Name, "only warnings in force");
                }
            }

            foreach (var entry in Omitted(series, listed, day))
            {
                var name = entry.File.Name;
                var message =
                    $"The list omits {series.Label(entry.Serial)}, which nothing has ended. Receivers will drop it.";
                findings.Add(OmitsLive, file.Path, list.Line, message, $"no {name}", $"{name} in the list");
            }
        }
    }

    private static void InspectDate(InputFile file, InForceList list, Findings findings)
    {
        var latest = list.Warnings.Max(warning => warning.Issued);
        if (list.ReferenceDate is not { } date)
        {
            const string Message = "The list has no datasetReferenceDate that can be read.";
            findings.Add(Date, file.Path, list.Line, Message, "no date", "its day of issue");
        }
        else if (date < latest)
        {
            const string Message = "The list is dated before a warning that it lists.";
            findings.Add(Date, file.Path, list.Line, Message, $"{date:O}", $"{latest:O} or later");
        }
    }

    private static IEnumerable<SeriesEntry> Omitted(
        IssuedSeries series,
        ILookup<string, ListedFile> listed,
        DateTimeOffset day
    )
    {
        var listedSerials = series
            .Entries.Where(entry => listed.Contains(KeyOf(entry)))
            .Select(entry => entry.Serial.Key)
            .ToHashSet();
        var candidates = series.IsWhole ? series.InOrder : WithNoGapAfter(series, listedSerials, day);
        return candidates.Where(entry =>
            entry.Published < day
            && !entry.MayBeOmitted
            && !listedSerials.Contains(entry.Serial.Key)
            && !HasEndedBy(entry, series, day)
        );
    }

    /// <summary>
    /// The run of consecutive numbers that leads up to the last dataset that the list knows of. In a sample, an absent
    /// dataset may have cancelled any warning before a gap.
    /// </summary>
    private static List<SeriesEntry> WithNoGapAfter(
        IssuedSeries series,
        HashSet<long> listedSerials,
        DateTimeOffset day
    )
    {
        var all = series.InOrder;
        var firstLater = all.FindIndex(entry => entry.Published - day >= TimeSpan.FromDays(1));
        var end = firstLater >= 0 ? firstLater : all.Count - 1;
        var isAnchored = firstLater >= 0 || listedSerials.Contains(all[end].Serial.Key);
        var start = end;
        while (start > 0 && all[start].Serial.Key - all[start - 1].Serial.Key <= 1)
        {
            start--;
        }

        return isAnchored ? all[start..(end + 1)] : [];
    }

    /// <summary>Whether the warning may have ended by the end of the list's day, by a bulletin too.</summary>
    private static bool HasEndedBy(SeriesEntry warning, IssuedSeries series, DateTimeOffset day) =>
        EndOf(warning, series) - day < TimeSpan.FromDays(1)
        || series.Entries.Exists(bulletin =>
            bulletin.ListLine is not null
            && bulletin.Published > warning.Published
            && bulletin.Published - day < TimeSpan.FromDays(1)
            && !Array.Exists(bulletin.Names, named => named.Serial == warning.Serial)
        );

    private static DateTimeOffset? EndOf(SeriesEntry entry, IssuedSeries series) =>
        new[] { entry.Expires, series.CancelledAt(entry.Serial) }.Min();

    private static string KeyOf(SeriesEntry entry) => InForceList.KeyOf(entry.File.Name);
}
