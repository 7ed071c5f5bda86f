using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>All that has reached a receiver since its reset, in order of arrival.</summary>
internal sealed record History(IReadOnlyList<Arrival> Arrivals, IReadOnlyList<Withdrawal> Withdrawals)
{
    /// <summary>The datasets that their service no longer offered when the receiver fetched from it.</summary>
    public IReadOnlyCollection<WarningId> NoLongerOffered { get; init; } = [];

    /// <summary>The authentic S-128 lists that have reached the receiver.</summary>
    public IReadOnlyList<ArrivedList> Lists { get; init; } = [];

    public bool HasRejections =>
        Arrivals.Any(arrival => arrival.IsRejected) || Withdrawals.Any(withdrawal => withdrawal.IsRejected);
}

/// <summary>A dataset reached the receiver.</summary>
internal sealed record Arrival(DateTimeOffset At, Dataset Dataset, ValueList<PermittedRefusal> Doubts = default)
{
    /// <summary>Whether the receiver said that it rejected the file.</summary>
    public bool IsRejected { get; init; }

    public bool IsAuthentic => Doubts.Count == 0 || !Doubts.Any(doubt => doubt.FailsAuthentication);
}

/// <summary>A fileless cancellation (PS 9.3) of this warning reached the receiver.</summary>
internal sealed record Withdrawal(DateTimeOffset At, WarningId Target, ValueList<PermittedRefusal> Doubts = default)
{
    /// <summary>The name of the cancelled file, where the receiver has a reason to reject the entry.</summary>
    public string? FileName { get; init; }

    /// <summary>Whether the receiver said that it rejected the entry.</summary>
    public bool IsRejected { get; init; }

    public bool IsAuthentic => !Doubts.Any(doubt => doubt.FailsAuthentication);
}

/// <summary>
/// Under this reading of an open question a receiver may refuse a delivery, so that it has no effect.
/// </summary>
internal sealed record PermittedRefusal(QuestionReading Reading)
{
    /// <summary>Whether no trusted signature vouches for the delivery (S-100 Part 15).</summary>
    public bool FailsAuthentication { get; init; }

    /// <summary>Tells apart the deliveries of one scenario for which a receiver may choose anew.</summary>
    public int Occasion { get; init; }

    public string Question => Reading.Question;
}
