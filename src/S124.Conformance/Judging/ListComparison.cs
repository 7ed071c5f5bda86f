using System.Runtime.InteropServices;
using S124.Adapters;

namespace S124.Conformance.Judging;

/// <summary>Compares one list with what each reading requires. An entry that readings share is compared once.</summary>
internal sealed class ListComparison(ListedWarnings listing)
{
    private readonly Dictionary<ExpectedEntry, Compared> compared = new(ReferenceEqualityComparer.Instance);
    private readonly List<MessageId> inForce = [.. listing.InForce.DistinctBy(WarningSerial.Of)];
    private readonly HashSet<WarningSerial> serialsInForce = [.. listing.InForce.Select(WarningSerial.Of)];

    /// <summary>All the ways in which the list differs from what one reading requires.</summary>
    public List<Breach> BreachesOf(RequiredList required)
    {
        var breaches = new List<Breach>();
        var delivered = new HashSet<WarningSerial>();
        foreach (var fact in required.Facts)
        {
            var (breach, isInForce, isRepeated) = Compare(fact);
            if (isInForce)
            {
                delivered.Add(WarningSerial.Of(fact.Id));
            }

            breach ??= isRepeated ? Breach.OfRepetition(fact.Id, required, listing) : null;
            if (breach is not null)
            {
                breaches.Add(breach);
            }
        }

        var undelivered = inForce.Where(id => !delivered.Contains(WarningSerial.Of(id)));
        breaches.AddRange(undelivered.Select(id => Breach.OfUndelivered(id, required)));
        return breaches;
    }

    private Compared Compare(ExpectedEntry fact)
    {
        ref var result = ref CollectionsMarshal.GetValueRefOrAddDefault(compared, fact, out var isKnown);
        if (!isKnown)
        {
            var isInForce = serialsInForce.Contains(WarningSerial.Of(fact.Id));
            var canTell = listing.CanTell(fact.Id);
            result = new Compared(
                canTell ? Breach.Of(fact, listing) : null,
                isInForce,
                IsRepeated: isInForce && canTell && listing.TimesInForce(fact.Id) > 1
            );
        }

        return result;
    }

    /// <param name="IsInForce">Whether the list has the entry's serial in force, in any scope.</param>
    private readonly record struct Compared(Breach? Breach, bool IsInForce, bool IsRepeated);
}
