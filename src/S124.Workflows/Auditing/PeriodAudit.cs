using S124.Broadcasts.Phrases;
using S124.Conformance.Roles.Producers;
using S124.Model;

namespace S124.Workflows.Auditing;

/// <summary>The life of a warning against the period of its hazard, by its date ranges or else by its text.</summary>
internal sealed class PeriodAudit(IssuedFile file, SeriesHistory history, AuditInput input)
{
    /// <summary>The example of PS 11.1.2 outlives its period by a day, and an office may be shut for two.</summary>
    private static readonly TimeSpan LongestAfterPeriod = TimeSpan.FromDays(3);

    /// <summary>A date without a year that lies further ahead may as well be in the past.</summary>
    private static readonly TimeSpan FarthestInText = TimeSpan.FromDays(120);

    private readonly bool isBroadcast = input.BroadcastOf(file.File) is not null;

    /// <summary>Null where another dataset cancels the warning first, so that its own end never takes effect.</summary>
    private DateTimeOffset? Expires =>
        history.CancellerOf(file)?.Published < file.Dataset.Preamble.CancellationDate
            ? null
            : file.Dataset.Preamble.CancellationDate;

    private string EndField => isBroadcast ? "CANCEL THIS MSG" : "a cancellationDate";

    public AuditFault? Examine()
    {
        // A warning that ends as it is issued either only cancels, or breaks the check expires-before-issue.
        if (file.IsBulletin || file.Dataset.Parts.Count == 0 || Expires <= file.Published)
        {
            return null;
        }

        var ranges = file.Dataset.Parts.SelectMany(part => part.FixedDateRanges).ToList();
        var fault = ranges.Count > 0 ? ByRanges(ranges) : ByText();
        return fault is null ? null : fault with { Issued = file.Published };
    }

    /// <summary>Null for a date that recurs or lacks its day, which fixes no moment.</summary>
    private static WrittenTime? Moment(TruncatedDate? date, TimeOnly? time)
    {
        if (date is not { Year: >= 1 and <= 9000 and var year, Month: >= 1 and <= 12 and var month, Day: { } day })
        {
            return null;
        }

        var midnight = new DateTimeOffset(year, month, 1, 0, 0, 0, TimeSpan.Zero).AddDays(day - 1);
        return new WrittenTime(midnight + (time?.ToTimeSpan() ?? TimeSpan.Zero), IsWholeDay: time is null);
    }

    private static string Written(WrittenTime time) => time.IsWholeDay ? Dates.DayOf(time.Time) : Dates.Of(time.Time);

    private AuditFault? ByRanges(List<FixedDateRange> ranges)
    {
        var starts = ranges.Select(range => Moment(range.DateStart, range.TimeOfDayStart)).OfType<WrittenTime>();
        var ends = ranges.ConvertAll(range => Moment(range.DateEnd, range.TimeOfDayEnd));
        var last = ends.MaxBy(end => end?.Time);
        if (starts.Where(start => Expires <= start.Time).OrderBy(start => start.Time).ToList() is [var missed, ..])
        {
            return ExpiresBefore(missed, last?.Time > missed.Time ? last.Value : missed);
        }

        if (Expires < last?.Time)
        {
            return ExpiresDuring(last.Value, $"its period lasts until {Written(last.Value)}");
        }

        // A part with a place and no range is a hazard with no end.
        var isAllBounded =
            ends.TrueForAll(end => end is not null)
            && file.Dataset.Parts.All(part => part.FixedDateRanges.Count > 0 || part.Geometry.Count == 0);
        return isAllBounded ? Outlives(last!.Value) : null;
    }

    /// <summary>Prose can be misread, so nothing that rests on it fails.</summary>
    private AuditFault? ByText()
    {
        var text = EnglishText.Of(file.Dataset);
        var times = PeriodText.Times(text, file.Published).OrderBy(time => time.At.Time).ToList();
        if (times.FindAll(IsNear) is not [.., var last])
        {
            return null;
        }

        if (Expires < last.At.Time)
        {
            return ExpiresDuring(last.At, $"its text warns of {Written(last.At)} ('{last.Written}')");
        }

        // A period that seems to have ended before the issue may be one that ends many months after it.
        var areYearsSure = times.TrueForAll(time =>
            IsNear(time) && (!time.EndsPeriod || time.At.Time > file.Published)
        );
        var isBounded = last.EndsPeriod && areYearsSure && !PeriodText.MayLastLonger(text);
        return isBounded ? Outlives(last.At) : null;
    }

    private bool IsNear(HazardTime time) => time.At.Time - file.Published < FarthestInText;

    private AuditFault ExpiresBefore(WrittenTime start, WrittenTime end) =>
        new(AuditRules.ReachesHazard, $"an end after {Written(end)}", $"it expires on {Dates.Of(Expires!.Value)}")
        {
            Line = ElementLines.First(file, "cancellationDate"),
            Effect = ShipEffect.Hides(
                $"{file.Id} ends on {Dates.Of(Expires.Value)}, before its hazard begins on {Written(start)}. "
                    + "No ship shows it then.",
                $"Issue it again with {EndField} after {Written(end)}."
            ),
        };

    private AuditFault ExpiresDuring(WrittenTime end, string period) =>
        new(AuditRules.CoversHazard, $"an end after {Written(end)}", $"it expires on {Dates.Of(Expires!.Value)}")
        {
            Line = isBroadcast ? null : ElementLines.First(file, "cancellationDate"),
            Effect = ShipEffect.Hides(
                $"{file.Id} ends on {Dates.Of(Expires.Value)}, but {period}.",
                $"Issue it again with {EndField} after {Written(end)}, or with the right period."
            ),
        };

    private AuditFault? Outlives(WrittenTime end)
    {
        var inForceUntil = history.InForceUntil(file, input.OfferedAt);
        var over = end.IsWholeDay ? end.Time.AddDays(1) : end.Time;
        var since = over > file.Published ? over : file.Published;
        if (inForceUntil - since <= LongestAfterPeriod)
        {
            return null;
        }

        var found = $"it is still in force on {Dates.DayOf(inForceUntil)}";
        return new AuditFault(AuditRules.EndsWithHazard, $"an end soon after {Written(end)}", found)
        {
            Line = isBroadcast ? null : ElementLines.First(file, "dateEnd"),
            Effect = ShipEffect.Keeps(
                $"{file.Id} outlives its period, which ended on {Written(end)}: {found}.",
                $"Cancel it if it is still in force, and give such a warning {EndField} just after its period."
            ),
        };
    }
}
