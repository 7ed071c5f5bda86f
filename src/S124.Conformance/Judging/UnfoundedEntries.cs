using S124.Adapters;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>
/// What a list says that no delivery accounts for. None of it hides a live warning or shows a dead one, so it is only
/// warned.
/// </summary>
internal static class UnfoundedEntries
{
    public static IEnumerable<Breach> In(ListReply reply, History history)
    {
        var arrived = history.Arrivals.Select(arrival => arrival.Dataset.Id).ToLookup(WarningSerial.Of);
        var named = new Lazy<HashSet<WarningSerial>>(() => [.. Named(history).Select(WarningSerial.Of)]);
        foreach (var (id, status, _) in reply.Warnings)
        {
            var serial = WarningSerial.Of(id);
            if (arrived.Contains(serial))
            {
                if (WrongScopeOrMrn(id, arrived[serial]) is { } breach)
                {
                    yield return breach;
                }
            }
            else if (status == WarningStatus.Cancelled && !named.Value.Contains(serial))
            {
                yield return Of(id, "is not listed: no dataset named it", "it is listed as cancelled");
            }
        }

        // Any number of a known series may be taken for a gap (open question gap-in-numbers).
        foreach (var id in reply.Missing ?? [])
        {
            var series = WarningSerial.Of(id).SeriesKey;
            if (named.Value.All(serial => serial.SeriesKey != series))
            {
                yield return Of(id, "is not reported missing: no dataset named its series", "it is reported missing");
            }
        }
    }

    /// <param name="arrived">The delivered identifiers that have the serial of the listed one.</param>
    private static Breach? WrongScopeOrMrn(MessageId listed, IEnumerable<WarningId> arrived)
    {
        if (listed.Scope is not null && arrived.All(id => Differ(id.Scope.Name, listed.Scope)))
        {
            return Of(
                listed,
                $"has the scope {arrived.First().Scope.Name}",
                $"it is listed with the scope {listed.Scope}"
            );
        }

        if (listed.Mrn is not null && arrived.All(id => id.Mrn is not null && Differ(id.Mrn, listed.Mrn)))
        {
            return Of(listed, $"has the MRN {arrived.First().Mrn}", $"it is listed with the MRN {listed.Mrn}");
        }

        return null;
    }

    private static bool Differ(string one, string other) => !one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>The identifiers that the deliveries had or named.</summary>
    public static IEnumerable<WarningId> Named(History history) =>
        history
            .Arrivals.SelectMany(arrival =>
                arrival.Dataset.References.SelectMany(references => references.Warnings).Append(arrival.Dataset.Id)
            )
            .Concat(history.Withdrawals.Select(withdrawal => withdrawal.Target));

    private static Breach Of(MessageId id, string expected, string actual) =>
        new(
            WarningSerial.Of(id),
            LifecycleRules.Founded,
            $"{id.Series} {id.Number}/{id.Year} of {id.Agency} {expected}",
            actual,
            Harm.Other
        );
}
