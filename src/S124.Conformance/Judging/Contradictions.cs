using S124.Adapters;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>Where a receiver's own statements cannot all be true, under any reading of the standard.</summary>
internal sealed class Contradictions(History history)
{
    /// <summary>Every identifier that a delivery had or named, in each of its spellings.</summary>
    private readonly Lazy<ILookup<WarningSerial, WarningId>> known = new(() =>
        UnfoundedEntries.Named(history).Distinct().ToLookup(WarningSerial.Of)
    );

    public IEnumerable<Breach> In(ListReply reply)
    {
        var inForce = IdsOf(reply.Warnings, WarningStatus.InForce);
        var cancelled = IdsOf(reply.Warnings, WarningStatus.Cancelled);

        // A receiver that shows a copy as unauthenticated still lacks the real warning.
        var held = IdsOf(reply.Warnings.Where(entry => entry.Authenticated != false), WarningStatus.InForce);
        return
        [
            .. Between(inForce, cancelled, "it is listed in force, and as cancelled"),
            .. Between(held, reply.Missing ?? [], "it is listed in force, and reported missing", Harm.Other),
            .. RejectedAmong(inForce),
        ];
    }

    public IEnumerable<Breach> In(DisplayReply reply)
    {
        var entries = reply.Warnings.Select(entry => new ListedWarning(entry.Id, entry.Status)).ToList();
        var inForce = IdsOf(entries, WarningStatus.InForce);
        var cancelled = IdsOf(entries, WarningStatus.Cancelled);
        var drawn = reply.Warnings.Where(entry => entry.Parts.Any(part => part.Drawn)).Select(entry => entry.Id);
        var reported = reply.Report?.InForce ?? [];

        // A bulletin may bring back a warning that has ended since the last report, which then has it twice.
        var hasBulletin = history.Arrivals.Any(arrival => arrival.Dataset.IsBulletin);
        var reportedCancelled = hasBulletin ? [] : reply.Report?.Cancelled ?? [];
        return
        [
            .. Between(inForce, cancelled, "it is shown in force, and as cancelled"),
            .. Between(drawn, cancelled, "it is drawn on the chart, and shown as cancelled"),
            .. Between(reported, cancelled, "the report has it in force, and the list has it as cancelled"),
            .. Between(reported, reportedCancelled, "the report has it in force, and as cancelled"),
            .. RejectedAmong(inForce),
        ];
    }

    /// <summary>The warnings that a route filter gives as in force, and that the list does not.</summary>
    public static IEnumerable<Breach> Between(IEnumerable<MessageId> passFilter, ListReply list)
    {
        var inForce = IdsOf(list.Warnings, WarningStatus.InForce).Select(WarningSerial.Of).ToHashSet();
        return passFilter
            .Where(id => !inForce.Contains(WarningSerial.Of(id)))
            .Select(id => Of(id, "the filter gives it as in force, and the list does not", Harm.DeadWarningShown));
    }

    private static List<MessageId> IdsOf(IEnumerable<ListedWarning> entries, WarningStatus status) =>
        [.. entries.Where(entry => entry.Status == status).Select(entry => entry.Id)];

    private static Breach Of(MessageId id, string actual, Harm harm) =>
        new(WarningSerial.Of(id), IntegrityRules.Consistent, $"{NameOf(id)} has one status", actual, harm);

    private static string NameOf(MessageId id) => $"{id.Series} {id.Number}/{id.Year} of {id.Agency}";

    private static bool IsOfScope(MessageId id, string? scope) =>
        id.Scope is not null && id.Scope.Equals(scope, StringComparison.OrdinalIgnoreCase);

    /// <summary>The warnings that are in both lists. The mariner may believe either, and not heed a live one.</summary>
    private IEnumerable<Breach> Between(
        IEnumerable<MessageId> live,
        IEnumerable<MessageId> gone,
        string actual,
        Harm harm = Harm.LiveWarningHidden
    )
    {
        var goneBySerial = gone.Where(id => id.WeatherNumber is null).ToLookup(WarningSerial.Of);
        return live.Where(id => goneBySerial[WarningSerial.Of(id)].Any(other => AreOneWarning(id, other)))
            .Select(id => Of(id, actual, harm));
    }

    /// <summary>Two entries of one serial may be two warnings, where the deliveries had two identifiers.</summary>
    /// <example><c>1; 1.local; 2 cancels=1</c>: a list without scopes rightly has 1 in force and cancelled.</example>
    private bool AreOneWarning(MessageId one, MessageId other)
    {
        var candidates = known.Value[WarningSerial.Of(one)].ToList();
        if (IsOfScope(one, other.Scope))
        {
            return candidates.Count(id => IsOfScope(one, id.Scope.Name)) <= 1;
        }

        return candidates.Count <= 1 && !HasSeveralScopes(WarningSerial.Of(one));
    }

    /// <summary>Any number may be missing in a series of the same name and another scope.</summary>
    private bool HasSeveralScopes(WarningSerial serial)
    {
        var ofSeries = known.Value.Where(ids => ids.Key.SeriesKey == serial.SeriesKey).SelectMany(ids => ids);
        return ofSeries.DistinctBy(id => id.Scope).Count() > 1;
    }

    private IEnumerable<Breach> RejectedAmong(List<MessageId> inForce) =>
        from arrival in history.Arrivals
        where Rejections.Binds(arrival, history) && Rejections.BindAllCopies(arrival.Dataset.Id, history)
        let serial = WarningSerial.Of(arrival.Dataset.Id)
        where inForce.Exists(id => WarningSerial.Of(id) == serial)
        select new Breach(
            serial,
            IntegrityRules.RejectedHasNoEffect,
            Expected: $"{arrival.Dataset.Id} is not in force: the receiver rejected it",
            Actual: "it is listed in force",
            Harm.Other
        );
}
