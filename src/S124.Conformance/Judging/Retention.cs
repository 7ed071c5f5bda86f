using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>S-98 3.0.0, 11.12.4: an ECDIS may delete any dataset a year after its publication.</summary>
internal static class Retention
{
    private static readonly TimeSpan Year = TimeSpan.FromDays(365);

    public static bool IsOver(Dataset dataset, DateTimeOffset now) => now - dataset.Preamble.PublicationTime >= Year;

    /// <summary>Whether a receiver is free to have deleted it: the year is over, and the run has not settled that question.</summary>
    public static bool LeavesFree(Dataset dataset, DateTimeOffset now, Decisions decisions) =>
        IsOver(dataset, now) && !decisions.Settles(YearOldWarning.Id);
}
