using S124.Checks.Content;
using S124.Model;

namespace S124.Checks.Series;

/// <summary>Each bulletin against what its series had issued and ended by then.</summary>
internal sealed class InForceChecks : IInspector<IssuedSeries>
{
    private static readonly Check ListsEnded = new(
        "bulletin-lists-ended",
        Severity.Error,
        "PS 8.1.3",
        "A bulletin must not list a warning that was cancelled or had expired."
    );

    private static readonly Check OmitsLive = new(
        "bulletin-omits-live",
        Severity.Error,
        "PS 8.1.2, 8.1.3",
        "A bulletin must list every warning that is in force."
    )
    {
        Note =
            "Without --whole-series it fires only where every number from the warning to the bulletin is "
            + "there, so that no absent dataset can have cancelled it.",
    };

    public void Inspect(IssuedSeries series, Findings findings)
    {
        if (series.Entries.Count == 1)
        {
            return;
        }

        var live = new List<SeriesEntry>();
        var previous = series.InOrder[0].Serial;
        foreach (var entry in series.InOrder)
        {
            // In a sample, an absent dataset may have cancelled any warning before the gap.
            if (!series.IsWhole && entry.Serial.Key - previous.Key > 1)
            {
                live.Clear();
            }

            previous = entry.Serial;
            if (entry.ListLine is { } line)
            {
                InspectListed(series, entry, findings);
                InspectOmitted(series, entry, line, live, findings);
            }
            else if (!entry.MayBeOmitted)
            {
                live.Add(entry);
            }
        }
    }

    private static void InspectListed(IssuedSeries series, SeriesEntry bulletin, Findings findings)
    {
        foreach (var (serial, category, hasBulletinType, line) in bulletin.Names)
        {
            // BulletinChecks reports an identifier that has the warningType of a bulletin.
            if (category != ReferenceCategory.InForce || serial == bulletin.Serial || hasBulletinType)
            {
                continue;
            }

            var listed = series.Find(serial);
            var cancelled = series.CancelledAt(serial);
            if (listed is { IsBulletin: true })
            {
                findings.Add(
                    BulletinChecks.ListsBulletin,
                    bulletin.File.Path,
                    line,
                    "The bulletin lists another bulletin as in force.",
                    series.Label(serial),
                    "only warnings, and the bulletin itself"
                );
            }
            else if (cancelled < bulletin.Published || listed?.Expires < bulletin.Published)
            {
                var how =
                    cancelled < bulletin.Published
                        ? $"was cancelled at {cancelled:u}"
                        : $"expired at {listed!.Expires:u}";
                findings.Add(
                    ListsEnded,
                    bulletin.File.Path,
                    line,
                    $"The bulletin lists a warning that {how}.",
                    series.Label(serial),
                    "only warnings in force"
                );
            }
        }
    }

    /// <summary>Reports each omitted warning once. Omitted and ended warnings are removed from the live ones.</summary>
    private static void InspectOmitted(
        IssuedSeries series,
        SeriesEntry bulletin,
        int line,
        List<SeriesEntry> live,
        Findings findings
    )
    {
        var listed = bulletin
            .Names.Where(name => name.Category == ReferenceCategory.InForce)
            .Select(name => name.Serial.Key)
            .ToHashSet();
        live.RemoveAll(warning =>
            warning.Expires <= bulletin.Published || series.CancelledAt(warning.Serial) <= bulletin.Published
        );
        foreach (var label in live.Where(IsOmitted).Select(warning => series.Label(warning.Serial)).Distinct())
        {
            findings.Add(
                OmitsLive,
                bulletin.File.Path,
                line,
                $"The bulletin omits {label}, which nothing has ended. Receivers will drop it.",
                $"no {label}",
                $"{label} in the list"
            );
        }

        live.RemoveAll(IsOmitted);

        bool IsOmitted(SeriesEntry warning) =>
            warning.Published < bulletin.Published && !listed.Contains(warning.Serial.Key);
    }
}
