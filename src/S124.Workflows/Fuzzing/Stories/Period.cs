using System.Globalization;
using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>
/// A <c>fixedDateRange</c>. One that starts and ends at midnight has no times of day, and holds all of its last day.
/// </summary>
internal sealed record Period(DateTimeOffset Start, DateTimeOffset End)
{
    private bool IsOfWholeDays => Start.TimeOfDay == TimeSpan.Zero && End.TimeOfDay == TimeSpan.Zero;

    public bool Holds(DateTimeOffset time) => Start < time && time < (IsOfWholeDays ? End.AddDays(1) : End);

    public override string ToString() => $"{Write(Start)} to {Write(End)}";

    private string Write(DateTimeOffset time) =>
        IsOfWholeDays ? time.ToString("d MMMM yyyy", CultureInfo.InvariantCulture) : VoyageClock.Write(time);
}
