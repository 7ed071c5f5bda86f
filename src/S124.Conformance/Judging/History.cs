using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>All that has reached a receiver since its reset, in order of arrival.</summary>
internal sealed record History(IReadOnlyList<Arrival> Arrivals, IReadOnlyList<Withdrawal> Withdrawals);

/// <summary>A dataset reached the receiver.</summary>
internal sealed record Arrival(DateTimeOffset At, Dataset Dataset, ValueList<PermittedRefusal> Doubts = default);

/// <summary>A fileless cancellation (PS 9.3) of this warning reached the receiver.</summary>
internal sealed record Withdrawal(DateTimeOffset At, WarningId Target, ValueList<PermittedRefusal> Doubts = default);

/// <summary>
/// Under this reading of an open question a receiver may refuse a delivery, so that it has no effect.
/// </summary>
internal sealed record PermittedRefusal(QuestionReading Reading)
{
    public string Question => Reading.Question;
}
