using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>The two ends of a <c>fixedDateRange</c>.</summary>
internal sealed class DateRangeChecks : IInspector<DatasetFile>
{
    private static readonly Check SameDay = new(
        "S124_Dev0126",
        Severity.Warning,
        "PS 4.3",
        "The dateStart and the dateEnd of a range should differ."
    )
    {
        Name = "range-of-one-day",
        Note = "A range within one day passes when it has two different times of day.",
    };

    private static readonly Check NoEnd = new(
        "S124_Dev0127",
        Severity.Warning,
        "S-158:124",
        "A range with a dateStart should have a dateEnd."
    )
    {
        Name = "range-without-end",
        Note = "The list's own note doubts this check, since the encoding guide has ranges with an open end.",
    };

    private static readonly Check NoStart = new(
        "S124_Dev0128",
        Severity.Warning,
        "PS 4.3",
        "A range with a dateEnd should have a dateStart."
    )
    {
        Name = "range-without-start",
        Note = "The list's own note is unsure of this check, since the publicationTime could stand for the start.",
    };

    private static readonly Check Backwards = new(
        "range-backwards",
        Severity.Warning,
        "PS 4.3",
        "A range should not end before it starts."
    )
    {
        Note = "Dates without a year recur, and may run over the new year.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        foreach (var (member, _) in file.Reading.Edition is null ? [] : file.Objects)
        {
            foreach (var range in member.Children)
            {
                if (range.Name == "fixedDateRange")
                {
                    Range(range, findings);
                }
            }
        }
    }

    private static void Range(Element range, Findings findings)
    {
        var (start, end) = (Written(range, "dateStart"), Written(range, "dateEnd"));
        if (start.Length == 0 || end.Length == 0)
        {
            if (start.Length + end.Length > 0)
            {
                var (check, lacking) = end.Length == 0 ? (NoEnd, "dateEnd") : (NoStart, "dateStart");
                findings.Add(
                    check,
                    range.Line,
                    $"The range has no {lacking}.",
                    $"only {Quote.Of(start + end)}",
                    $"a {lacking} too"
                );
            }

            return;
        }

        if (Temporal.Truncated(start, out _) is not { } first || Temporal.Truncated(end, out _) is not { } last)
        {
            return;
        }

        var (from, until) = (Written(range, "timeOfDayStart"), Written(range, "timeOfDayEnd"));
        if (first == last && (from.Length == 0 || until.Length == 0 || from == until))
        {
            findings.Add(
                SameDay,
                range.Line,
                "The range starts and ends on the same date.",
                $"{Quote.Of(start)} twice",
                "two dates, or two times of day"
            );
        }
        else if (first.Year is not null && last.Year is not null && Ordinal(first, 0) > Ordinal(last, 99))
        {
            findings.Add(
                Backwards,
                range.Line,
                "The range ends before it starts.",
                $"{start} to {end}",
                "a dateEnd after the dateStart"
            );
        }
    }

    private static int Ordinal(TruncatedDate date, int whenAbsent) =>
        (date.Year!.Value * 10_000) + ((date.Month ?? whenAbsent) * 100) + (date.Day ?? whenAbsent);

    private static string Written(Element range, string name) =>
        range.Child(name) is { } holder ? (holder.Children is [var form, ..] ? form : holder).Value : "";
}
