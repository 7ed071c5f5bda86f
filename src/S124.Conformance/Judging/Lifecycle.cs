using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>
/// PS 8.1 and 9.2 to 9.4 as a function of the whole history: what a list must hold at one time, under one receiver's
/// readings. It keeps no state between two lists, and shares no code with the reference receiver, so each checks the other.
/// </summary>
internal sealed class Lifecycle
{
    private readonly History history;
    private readonly DateTimeOffset now;
    private readonly Readings readings;
    private readonly Identity identity;
    private readonly List<ReceivedDataset> held;
    private readonly ILookup<WarningSerial, ReceivedDataset> bySerial;
    private readonly List<ReceivedDataset> bulletins;
    private readonly ILookup<int, Mention> namedByNumber;
    private readonly ILookup<string?, Mention> namedByMrn;
    private readonly Dictionary<(string, string, Scope, string?), List<ReceivedDataset>> latestBulletins = [];
    private readonly List<ReceivedDataset> clashing;

    private Lifecycle(History history, DateTimeOffset now, Readings readings)
    {
        (this.history, this.now, this.readings, identity) = (history, now, readings, new Identity(readings));
        held =
        [
            .. history
                .Arrivals.Where(arrival => !Refuses(arrival.Doubts))
                .GroupBy(arrival => arrival.Dataset, SameContent.Comparer)
                .Select((copies, order) => new ReceivedDataset(copies.Key, copies.First().At, copies.Last().At, order)),
        ];
        bySerial = held.ToLookup(notice => notice.Serial);
        clashing = held.FindAll(notice =>
            notice.Dataset.References.Count > 0 && Twins(notice).Any(twin => twin.Id.Scope != notice.Id.Scope)
        );
        var acting = held.FindAll(notice =>
            notice.Dataset.References.Count > 0 && !Awaits(notice, Facet.Effects) && !IsMuted(notice) && !IsVoid(notice)
        );
        bulletins = acting.FindAll(notice => notice.IsBulletin);
        List<Mention> named =
        [
            .. from notice in acting
            from references in notice.Dataset.References
            from id in references.Warnings
            select new Mention(notice, references.Category, id),
        ];
        namedByNumber = named.ToLookup(name => name.Id.Number);
        namedByMrn = named.Where(name => name.Id.Mrn is not null).ToLookup(name => name.Id.Mrn);
    }

    public static RequiredList At(History history, DateTimeOffset now, Readings readings)
    {
        var lifecycle = new Lifecycle(history, now, readings);
        return new RequiredList(
            [.. lifecycle.held.Where(notice => !lifecycle.IsOutvoted(notice)).Select(lifecycle.FactAbout)],
            [.. lifecycle.Missing()]
        );
    }

    private ExpectedEntry FactAbout(ReceivedDataset notice)
    {
        if (
            Awaits(notice, Facet.Itself)
            || IsVoid(notice)
            || IsTangled(notice.Id)
            || HasDouble(notice)
            || Twins(notice).Any(twin => IsUndecided(notice, twin))
        )
        {
            return Open(notice);
        }

        var candidates = LatestBulletins(notice.Id);
        var fact = FactAbout(notice, candidates.FirstOrDefault());
        return candidates.Skip(1).All(rival => FactAbout(notice, rival).Standing == fact.Standing)
            ? fact
            : Open(notice);
    }

    private ExpectedEntry FactAbout(ReceivedDataset notice, ReceivedDataset? latest)
    {
        // An end that is certain outranks one that is open.
        var ends = new[] { Cancellation(notice, latest), Expiry(notice, latest), Omission(notice, latest) };
        return Array.Find(ends, end => end?.Standing == ExpectedStatus.Ended)
            ?? Withdrawal(notice)
            ?? Array.Find(ends, end => end is not null)
            ?? Survival(notice, latest);
    }

    /// <summary>PS 9.3: what counts is that the cancellation was issued, so its own fate and the order of arrival do not matter.</summary>
    private ExpectedEntry? Cancellation(ReceivedDataset notice, ReceivedDataset? latest)
    {
        var by = Naming(notice.Id, ReferenceCategory.WarningCancellation)
            .Where(by => Reaches(by.Id, notice.Id))
            .MaxBy(by => by.Published);
        return by is null
            ? null
            : Revivable(
                new ExpectedEntry(notice.Id, ExpectedStatus.Ended, LifecycleRules.Cancelled, $"{by.Id} cancelled it"),
                by.Published,
                notice,
                latest,
                Facet.Cancelled
            );
    }

    private ExpectedEntry? Expiry(ReceivedDataset notice, ReceivedDataset? latest)
    {
        var date = notice.Expires ?? DateTimeOffset.MaxValue;
        return
            date < now
            || (
                date == now
                && readings.Takes(CancellationInstant.Ended, notice.First == now ? Facet.OnArrival : Facet.Whole)
            )
            ? Revivable(
                new ExpectedEntry(
                    notice.Id,
                    ExpectedStatus.Ended,
                    LifecycleRules.Expired,
                    $"its cancellationDate was {date:u}"
                ),
                date,
                notice,
                latest,
                Facet.Expired
            )
            : null;
    }

    /// <summary>A receiver that has purged an ended warning cannot bring it back, so a revival is allowed and never required.</summary>
    private ExpectedEntry Revivable(
        ExpectedEntry end,
        DateTimeOffset endedAt,
        ReceivedDataset notice,
        ReceivedDataset? latest,
        Facet facet
    ) =>
        bulletins.Exists(bulletin =>
            bulletin.Published >= endedAt && bulletin.Order != notice.Order && Lists(bulletin, notice.Id)
        )
        && latest is not null
        && Lists(latest, notice.Id)
        && readings.Takes(BulletinRevives.InForceAgain, facet)
            ? Open(notice)
            : end;

    /// <summary>An entry names its target by file, so a receiver cannot be required to apply one that came before the file did.</summary>
    private ExpectedEntry? Withdrawal(ReceivedDataset notice)
    {
        var entry = history.Withdrawals.LastOrDefault(withdrawal =>
            withdrawal.Target == notice.Id && !Refuses(withdrawal.Doubts)
        );
        if (entry is null || !readings.Takes(FilelessAlone.Cancels))
        {
            return null;
        }

        return entry.At < notice.Last
            ? Open(notice)
            : new ExpectedEntry(
                notice.Id,
                ExpectedStatus.Ended,
                LifecycleRules.Withdrawn,
                "a fileless cancellation named it"
            );
    }

    /// <summary>PS 9.2.1: the latest bulletin ends what came before it and is not in it.</summary>
    private ExpectedEntry? Omission(ReceivedDataset notice, ReceivedDataset? latest)
    {
        if (
            latest is { Dataset.IsDraft: true }
            && !notice.IsBulletin
            && !Lists(latest, notice.Id)
            && Precedes(notice, latest) is not true
        )
        {
            return Draft2019Rules.Unlisted(notice, latest);
        }

        if (latest is null || latest.Order == notice.Order || Precedes(notice, latest) is false)
        {
            return null;
        }

        if (notice.IsBulletin)
        {
            return Lists(latest, notice.Id) || Precedes(notice, latest) is null || CameTooLate(notice, latest)
                ? Open(notice)
                : new ExpectedEntry(
                    notice.Id,
                    ExpectedStatus.Ended,
                    LifecycleRules.BulletinReplaced,
                    $"the bulletin {latest.Id} replaced it"
                );
        }

        if (Lists(latest, notice.Id))
        {
            var omittedBefore = bulletins.Exists(earlier =>
                identity.SameSeries(earlier.Id, notice.Id)
                && (
                    Precedes(notice, earlier) is not false
                    || (Draft2019Rules.WasHeld(notice, earlier) && earlier.First <= latest.First)
                )
                && !Lists(earlier, notice.Id)
            );
            return omittedBefore && readings.Takes(BulletinRelists.EndedForGood) ? Open(notice) : null;
        }

        var isOpen =
            Precedes(notice, latest) is null
            || (latest.Mentions(notice.Id) && readings.Takes(BulletinTextOnly.Stays))
            || CameTooLate(notice, latest);
        return isOpen ? Open(notice)
            : latest.NoMessageOnHand
                ? new ExpectedEntry(
                    notice.Id,
                    ExpectedStatus.Ended,
                    LifecycleRules.NoMessageOnHand,
                    $"{latest.Id} said that no message is on hand"
                )
            : new ExpectedEntry(
                notice.Id,
                ExpectedStatus.Ended,
                LifecycleRules.AbsentFromBulletin,
                $"the later bulletin {latest.Id} does not list it"
            );
    }

    /// <summary>Whether it arrived when the bulletin had ended, for a receiver to which an ended bulletin means nothing.</summary>
    private bool CameTooLate(ReceivedDataset notice, ReceivedDataset bulletin) =>
        notice.Last >= bulletin.First && HasEnded(bulletin, notice.Last) && readings.Takes(BulletinEnded.InForce);

    /// <summary>
    /// Nothing ended it. Where one thing in the history might be mistaken for an end, the rule about that is cited. A list
    /// cannot show which of several misled a receiver, so then all are named, under the rule that is broken whichever it was.
    /// </summary>
    private ExpectedEntry Survival(ReceivedDataset notice, ReceivedDataset? latest)
    {
        if (notice.IsBulletin)
        {
            return notice.NoMessageOnHand
                ? Open(notice)
                : new ExpectedEntry(
                    notice.Id,
                    ExpectedStatus.Current,
                    LifecycleRules.BulletinReplaced,
                    "it is the latest bulletin"
                );
        }

        if (notice.OnlyCancels)
        {
            return Open(notice);
        }

        var pitfalls = Pitfalls(notice, latest).ToList();
        var general = notice.Expires is null ? LifecycleRules.InForceUntilEnded : LifecycleRules.ValidBeforeDate;
        var because =
            pitfalls.Count == 0
                ? "nothing has ended it"
                : string.Join("; ", pitfalls.Select(pitfall => pitfall.Because));
        return new ExpectedEntry(
            notice.Id,
            ExpectedStatus.InForce,
            pitfalls.Count == 1 ? pitfalls[0].Rule : general,
            because
        );
    }

    private IEnumerable<(Rule Rule, string Because)> Pitfalls(ReceivedDataset notice, ReceivedDataset? latest)
    {
        foreach (var by in Naming(notice.Id, ReferenceCategory.WarningReference).Take(1))
        {
            yield return (LifecycleRules.ReferenceEndsNothing, $"{by.Id} only refers to it");
        }

        foreach (var other in Namesakes(notice).Take(1))
        {
            yield return (LifecycleRules.WholeIdentity, $"{other} of {other.Agency} is another warning");
        }

        if (notice.Expires is not null)
        {
            yield return (LifecycleRules.ValidBeforeDate, $"its cancellationDate is {notice.Expires:u}");
        }

        if (latest is not null)
        {
            yield return Lists(latest, notice.Id)
                ? (LifecycleRules.ListedStays, $"the latest bulletin, {latest.Id}, lists it")
                : (LifecycleRules.LaterThanBulletin, $"it was not issued before the latest bulletin, {latest.Id}");
        }

        foreach (var foreign in bulletins.Where(bulletin => !identity.SameSeries(bulletin.Id, notice.Id)).Take(1))
        {
            yield return (
                LifecycleRules.BulletinOfOwnSeries,
                $"the bulletin {foreign.Id} of {foreign.Id.Agency} is of another series"
            );
        }
    }

    /// <summary>PS 9.2.2, where it is certain: a live bulletin lists a warning of its own series that the receiver has never heard of.</summary>
    private IEnumerable<WarningId> Missing() =>
        from bulletin in bulletins
        where LatestBulletins(bulletin.Id).TrueForAll(latest => latest.Order == bulletin.Order)
        where !IsTangled(bulletin.Id) && !bulletin.NoMessageOnHand && !HasEnded(bulletin, now)
        from id in bulletin.Named(ReferenceCategory.InForce)
        where
            id.Type == id.Scope.Warning
            && identity.SameSeries(id, bulletin.Id)
            && !bySerial.Contains(WarningSerial.Of(id))
        where
            !Naming(id, ReferenceCategory.WarningCancellation).Any()
            && history.Withdrawals.All(withdrawal => withdrawal.Target != id)
        where id.Mrn is null || !(held.Exists(notice => notice.Id.Mrn == id.Mrn) || Identity.ContradictsItself(id))
        select id;

    /// <summary>The latest bulletin of a series by its time, and then any that may be taken for the latest by its number.</summary>
    private List<ReceivedDataset> LatestBulletins(WarningId id)
    {
        var series = (id.Agency, id.Series, id.Scope, id.Nationality);
        if (!latestBulletins.TryGetValue(series, out var candidates))
        {
            var own = bulletins.FindAll(bulletin => identity.SameSeries(bulletin.Id, id));
            var latest = own.MaxBy(bulletin => (bulletin.Published, bulletin.Sequence));
            candidates = latest is null
                ? []
                : [latest, .. own.Where(other => other.Order != latest.Order && Precedes(other, latest) is not true)];
            latestBulletins[series] = candidates;
        }

        return candidates;
    }

    /// <summary>Null where the numbers are equal or disagree with the times, since the PS does not say which "prior" means.</summary>
    private bool? Precedes(ReceivedDataset notice, ReceivedDataset bulletin) =>
        (notice.Published.CompareTo(bulletin.Published), notice.Sequence.CompareTo(bulletin.Sequence)) switch
        {
            (< 0, < 0) => true,
            (0, < 0) => notice.IsBulletin ? null : readings.Takes(BulletinSameInstant.ByNumber),
            (>= 0, > 0) => false,
            _ => null,
        };

    private bool Lists(ReceivedDataset bulletin, WarningId id) =>
        Naming(id, ReferenceCategory.InForce).Any(by => by.Order == bulletin.Order)
        && !(bulletin.NoMessageOnHand && readings.Takes(NoMessageWithList.TrustFlag));

    private bool HasEnded(ReceivedDataset bulletin, DateTimeOffset at) =>
        bulletin.Expires <= at
        || Naming(bulletin.Id, ReferenceCategory.WarningCancellation).Any(by => by.First <= at)
        || history.Withdrawals.Any(withdrawal => withdrawal.Target == bulletin.Id && withdrawal.At <= at);

    private IEnumerable<ReceivedDataset> Naming(WarningId id, ReferenceCategory category) =>
        namedByNumber[id.Number]
            .Concat(namedByMrn[id.Mrn])
            .Where(name => name.Category == category && identity.Names(name.Id, id))
            .Select(name => name.By);

    private IEnumerable<WarningId> Namesakes(ReceivedDataset notice) =>
        namedByNumber[notice.Id.Number]
            .Where(name => name.Category == ReferenceCategory.WarningCancellation)
            .Select(name => name.Id)
            .Concat(held.Where(other => other.Id.Number == notice.Id.Number).Select(other => other.Id))
            .Where(other => WarningSerial.Of(other) != notice.Serial);

    private bool Reaches(WarningId by, WarningId target) =>
        identity.SameSeries(by, target)
        || readings.Takes(
            CancelAcrossSeries.Obey,
            WarningSerial.Of(by).Agency == WarningSerial.Of(target).Agency ? Facet.Series : Facet.Agency
        );

    /// <summary>Other datasets with this one's identifier (PS 9.4).</summary>
    private IEnumerable<ReceivedDataset> Twins(ReceivedDataset notice) =>
        bySerial[notice.Serial]
            .Where(other =>
                other.Order != notice.Order
                && identity.SameSeries(other.Id, notice.Id)
                && identity.SameYear(other.Id, notice.Id)
            );

    /// <summary>Whether it is one of two warnings that this receiver holds apart by their spelling, and that no list can tell apart.</summary>
    private bool HasDouble(ReceivedDataset notice) =>
        bySerial[notice.Serial]
            .Any(other =>
                other.Order != notice.Order && other.Id.Scope == notice.Id.Scope && !Twins(notice).Contains(other)
            );

    /// <summary>
    /// Whether its twin is listed in its place. The reading <c>reject</c> requires neither, so it also fits a receiver that purges the
    /// first and takes the second.
    /// </summary>
    private bool IsOutvoted(ReceivedDataset notice) =>
        Twins(notice)
            .Any(twin =>
                twin.Id.Scope == notice.Id.Scope
                && (twin.Order > notice.Order) == readings.Takes(SameIdNewContent.LastWins)
            );

    /// <summary>Where the loser has come again since, a receiver may have taken it afresh.</summary>
    private bool IsUndecided(ReceivedDataset notice, ReceivedDataset twin) =>
        twin.Id.Scope != notice.Id.Scope
        || (twin.Order < notice.Order && twin.Last > notice.Last)
        || readings.Takes(SameIdNewContent.Reject);

    /// <summary>Whether its References count for nothing. What the loser did before it lost may stand, so this is answered apart from which is listed.</summary>
    private bool IsMuted(ReceivedDataset notice) =>
        Twins(notice)
            .Any(twin =>
                twin.Id.Scope == notice.Id.Scope
                && readings.Takes(
                    twin.Order < notice.Order ? SameIdNewContent.FirstWins : SameIdNewContent.LastWins,
                    Facet.Effects
                )
            );

    /// <summary>To a receiver that takes two scopes for one series their numbers clash, and nothing says whose References it then obeys.</summary>
    private bool IsTangled(WarningId id) => clashing.Exists(notice => identity.SameSeries(notice.Id, id));

    private bool IsVoid(ReceivedDataset notice) =>
        notice.NoMessageOnHand
        && notice.Named(ReferenceCategory.InForce).Any()
        && readings.Takes(NoMessageWithList.Reject);

    private bool Awaits(ReceivedDataset notice, Facet facet) =>
        notice.Published > now && readings.Takes(FuturePublication.FromPublication, facet);

    private bool Refuses(ValueList<PermittedRefusal> doubts) =>
        doubts.Count > 0 && doubts.Any(doubt => readings.Takes(doubt.Reading));

    private static ExpectedEntry Open(ReceivedDataset notice) =>
        new(notice.Id, ExpectedStatus.Either, LifecycleRules.InForceUntilEnded, "the standard leaves it open");

    /// <summary>An identifier in the References of a dataset.</summary>
    private sealed record Mention(ReceivedDataset By, ReferenceCategory Category, WarningId Id);

    /// <summary>Equality by value, with a hash that does not walk the whole dataset.</summary>
    private sealed class SameContent : IEqualityComparer<Dataset>
    {
        public static SameContent Comparer { get; } = new();

        public bool Equals(Dataset? x, Dataset? y) => x == y;

        public int GetHashCode(Dataset dataset) => HashCode.Combine(dataset.Id.Number, dataset.Id.Year);
    }
}
