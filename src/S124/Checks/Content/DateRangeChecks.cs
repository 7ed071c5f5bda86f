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
        if (file.Reading.Edition is null)
        {
            return;
        }

        foreach (var (member, _) in file.Objects)
        {
            foreach (var range in member.Children)
            {
                if (range.Name == "fixedDateRange")
                {
                    InspectRange(range, findings);
                }
            }
        }
    }

    private static void InspectRange(Element range, Findings findings)
    {
        var start = Written(range, "dateStart");
        var end = Written(range, "dateEnd");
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

        var from = Written(range, "timeOfDayStart");
        var until = Written(range, "timeOfDayEnd");
        var hasTwoTimes = from.Length > 0 && until.Length > 0 && from != until;
        if (first == last && !hasTwoTimes)
        {
            findings.Add(
                SameDay,
                range.Line,
                "The range starts and ends on the same date.",
                $"{Quote.Of(start)} twice",
                "two dates, or two times of day"
            );
        }
        else if (EndsBeforeStart(first, last))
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

    /// <summary>A start without a month or a day is taken as early as it can be, and such an end as late.</summary>
    private static bool EndsBeforeStart(TruncatedDate start, TruncatedDate end) =>
        start.Year is not null && end.Year is not null && Ordinal(start, whenAbsent: 0) > Ordinal(end, whenAbsent: 99);

    private static int Ordinal(TruncatedDate date, int whenAbsent) =>
        (date.Year!.Value * 10_000) + ((date.Month ?? whenAbsent) * 100) + (date.Day ?? whenAbsent);

    /// <summary>The text of a field. A date has it one level down, in an element such as <c>S100:date</c>.</summary>
    private static string Written(Element range, string name) =>
        range.Child(name) switch
        {
            null => "",
            { Children: [var form, ..] } => form.Value,
            var holder => holder.Value,
        };
}
