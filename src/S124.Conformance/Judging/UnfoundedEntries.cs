using S124.Adapters;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>What a list says that no delivery accounts for. None of it hides a live warning or shows a dead one, so it is only warned.</summary>
internal static class UnfoundedEntries
{
    public static IEnumerable<Breach> In(ListReply reply, History history)
    {
        var held = history.Arrivals.Select(arrival => arrival.Dataset.Id).ToLookup(WarningSerial.Of);
        var named = new Lazy<HashSet<WarningSerial>>(() => [.. Named(history).Select(WarningSerial.Of)]);
        foreach (var (id, status, _) in reply.Warnings)
        {
            var own = held[WarningSerial.Of(id)];
            if (!own.Any())
            {
                if (status == WarningStatus.Cancelled && !named.Value.Contains(WarningSerial.Of(id)))
                {
                    yield return Of(id, "is not listed: no dataset named it", "it is listed as cancelled");
                }
            }
            else if (
                id.Scope is not null
                && own.All(one => !one.Scope.Name.Equals(id.Scope, StringComparison.OrdinalIgnoreCase))
            )
            {
                yield return Of(
                    id,
                    $"has the scope {own.First().Scope.Name}",
                    $"it is listed with the scope {id.Scope}"
                );
            }
            else if (
                id.Mrn is not null
                && own.All(one => one.Mrn is not null && !one.Mrn.Equals(id.Mrn, StringComparison.OrdinalIgnoreCase))
            )
            {
                yield return Of(id, $"has the MRN {own.First().Mrn}", $"it is listed with the MRN {id.Mrn}");
            }
        }

        // Any number of a known series may be taken for a gap (open question gap-in-numbers).
        foreach (
            var id in (reply.Missing ?? []).Where(id =>
                named.Value.All(serial => serial.SeriesKey != WarningSerial.Of(id).SeriesKey)
            )
        )
        {
            yield return Of(id, "is not reported missing: no dataset named its series", "it is reported missing");
        }
    }

    private static IEnumerable<WarningId> Named(History history) =>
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
