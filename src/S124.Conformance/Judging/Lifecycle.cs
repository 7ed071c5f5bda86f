using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>
/// PS 8.1, 9.2 and 9.3 as a function of the whole history: what a list must hold at one time, under one receiver's
/// readings. It keeps no state between two lists, and shares no code with the reference receiver, so each checks the
/// other.
/// </summary>
/// <remarks>
/// <para>
/// The examples in this folder are in the notation of the tests' <c>Story</c>. In <c>1; 2 cancels=1; 3 lists=2</c>
/// warning 1 arrives, then warning 2, which cancels it, and then bulletin 3. "Open" means that any answer is right.
/// </para>
/// <para>
/// The order of the conditions matters. <see cref="Readings.Takes"/> is asked last, so that a question is raised only
/// where it decides something, and the order of the questions decides which of two equal explanations is reported.
/// </para>
/// </remarks>
internal sealed class Lifecycle
{
    private readonly ILookup<int, Withdrawal> withdrawalsByNumber;
    private readonly IReadOnlyCollection<WarningId> noLongerOffered;
    private readonly DateTimeOffset now;
    private readonly Readings readings;
    private readonly Identity identity;
    private readonly Acceptance acceptance;
    private readonly List<ReceivedDataset> accepted;
    private readonly IdentityConflicts conflicts;
    private readonly ReferenceIndex references;
    private readonly Bulletins bulletins;
    private readonly Explanations explanations;
    private readonly VoidEnds voidEnds;
    private readonly S128Lists s128Lists;
    private readonly Readings.Known<ExpectedEntry?>?[] knownEntries;
    private Readings.Known<List<WarningId>>? knownMissing;

    private Lifecycle(History history, DateTimeOffset now, Readings readings)
    {
        withdrawalsByNumber = history.Withdrawals.ToLookup(withdrawal => withdrawal.Target.Number);
        noLongerOffered = history.NoLongerOffered;
        this.now = now;
        this.readings = readings;
        identity = new Identity(readings);
        acceptance = new Acceptance(readings, now);
        accepted = acceptance.AcceptedOf(history);
        conflicts = new IdentityConflicts(accepted, identity, readings);

        var effective = accepted.FindAll(HasEffectiveReferences);
        references = new ReferenceIndex(effective, identity);
        bulletins = new Bulletins(effective, references, identity, readings);
        explanations = new Explanations(accepted, references, bulletins, identity);
        voidEnds = new VoidEnds(history);
        s128Lists = new S128Lists(history.Lists, accepted, identity, readings);
        knownEntries = new Readings.Known<ExpectedEntry?>?[accepted.Count];
    }

    /// <summary>
    /// Gives the list of whichever receiver the readings stand for. Receivers differ in few entries, so each entry is
    /// derived once for all that answer its questions alike.
    /// </summary>
    public static Func<RequiredList> At(History history, DateTimeOffset now, Readings readings)
    {
        Readings.Known<Lifecycle>? known = null;
        return () => readings.Recall(ref known, history, all => new Lifecycle(all, now, readings)).Required();
    }

    private RequiredList Required()
    {
        var entries = new List<ExpectedEntry>(accepted.Count);
        Func<ReceivedDataset, ExpectedEntry?> derive = EntryIfListed;
        foreach (var dataset in accepted)
        {
            if (readings.Recall(ref knownEntries[dataset.Order], dataset, derive) is { } entry)
            {
                entries.Add(entry);
            }
        }

        var missing = readings.Recall(ref knownMissing, this, lifecycle => lifecycle.Missing().ToList());
        return new RequiredList(entries, missing);
    }

    private bool HasEffectiveReferences(ReceivedDataset dataset) =>
        dataset.Dataset.References.Count > 0
        && dataset.IsAuthentic
        && !acceptance.WaitsForPublication(dataset, Facet.Effects)
        && !conflicts.LosesItsReferences(dataset)
        && !acceptance.RefusesAsContradictory(dataset);

    private ExpectedEntry? EntryIfListed(ReceivedDataset dataset) =>
        conflicts.LosesItsListEntry(dataset) ? null : EntryOf(dataset);

    /// <summary>
    /// Where several bulletins may be taken for the latest, a status is required only if all give it.
    /// </summary>
    private ExpectedEntry EntryOf(ReceivedDataset dataset)
    {
        var isOpen =
            acceptance.WaitsForPublication(dataset, Facet.Itself)
            || acceptance.RefusesAsContradictory(dataset)
            || conflicts.LeaveOpen(dataset);
        if (isOpen)
        {
            return Explanations.Open(dataset);
        }

        var candidates = bulletins.CandidatesForLatest(dataset.Id);
        var entry = EntryUnder(dataset, candidates.FirstOrDefault());
        for (var other = 1; other < candidates.Count; other++)
        {
            if (EntryUnder(dataset, candidates[other]).Standing != entry.Standing)
            {
                return Explanations.Open(dataset);
            }
        }

        return entry;
    }

    /// <summary>A dataset is valid until it ends (PS 9.2.1) in one of the ways of PS 9.3.</summary>
    /// <remarks>
    /// Each way gives an end that is certain, an end that is open, or null. A certain end comes first.
    /// </remarks>
    private ExpectedEntry EntryUnder(ReceivedDataset dataset, ReceivedDataset? latestBulletin)
    {
        ExpectedEntry?[] ends =
        [
            EndByCancellingDataset(dataset, latestBulletin),
            EndByCancellationDate(dataset, latestBulletin),
            EndByBulletin(dataset, latestBulletin),
            s128Lists.EndOf(dataset),
        ];
        var certainEnd = Array.Find(ends, end => end?.Standing == ExpectedStatus.Ended);
        var openEnd = Array.Find(ends, end => end?.Standing == ExpectedStatus.Either);
        var end = certainEnd ?? EndByFilelessCancellation(dataset) ?? openEnd ?? EndByAbsence(dataset);
        return end ?? NotEnded(dataset, latestBulletin);
    }

    /// <summary>PS 9.3, second and third way: another dataset cancels it, whatever becomes of that dataset.</summary>
    /// <example>
    /// <c>2 cancels=1; 1</c>: 1 has ended, although it came last.
    /// <c>1; 2 cancels=1; 3 cancels=2</c>: 1 stays ended.
    /// </example>
    private ExpectedEntry? EndByCancellingDataset(ReceivedDataset dataset, ReceivedDataset? latestBulletin)
    {
        var cancelling = references
            .DatasetsNaming(dataset.Id, ReferenceCategory.WarningCancellation)
            .Where(other => MayCancel(other.Id, dataset.Id))
            .MaxBy(other => other.Published);
        if (cancelling is null)
        {
            return null;
        }

        return MayBeRevived(dataset, cancelling.Published, latestBulletin, Facet.Cancelled)
            ? Explanations.Open(dataset)
            : Explanations.Cancelled(dataset, cancelling);
    }

    /// <summary>PS 9.3, first way: its <c>cancellationDate</c> has passed.</summary>
    private ExpectedEntry? EndByCancellationDate(ReceivedDataset dataset, ReceivedDataset? latestBulletin)
    {
        if (dataset.Expires is not { } date || date > now)
        {
            return null;
        }

        var facet = dataset.FirstArrival == now ? Facet.OnArrival : Facet.Whole;
        if (date == now && !readings.Takes(CancellationInstant.Ended, facet))
        {
            return null;
        }

        return MayBeRevived(dataset, date, latestBulletin, Facet.Expired)
            ? Explanations.Open(dataset)
            : Explanations.Expired(dataset, date);
    }

    /// <summary>
    /// The catalogue's half of the second and third way. A fileless cancellation names a file, so a receiver need not
    /// apply one that came before the file did.
    /// </summary>
    /// <example>
    /// <c>1; 1 withdrawn arrives=2</c>: 1 has ended, for a receiver that obeys the catalogue alone.
    /// <c>1 withdrawn; 1 arrives=2</c>: 1 is open.
    /// </example>
    private ExpectedEntry? EndByFilelessCancellation(ReceivedDataset dataset)
    {
        var withdrawal = WithdrawalsOf(dataset.Id).LastOrDefault(each => !acceptance.IsRefused(each));
        if (withdrawal is null || !readings.Takes(FilelessAlone.Cancels))
        {
            return null;
        }

        return withdrawal.At < dataset.LastArrival ? Explanations.Open(dataset) : Explanations.Withdrawn(dataset);
    }

    /// <summary>
    /// PS 8.1.3: a service's list may do the work of a bulletin. The end is never required, since a receiver may wait
    /// for a second fetch.
    /// </summary>
    private ExpectedEntry? EndByAbsence(ReceivedDataset dataset) =>
        noLongerOffered.Contains(dataset.Id) && readings.Takes(AbsentFromService.Ends)
            ? Explanations.Open(dataset)
            : null;

    /// <summary>PS 9.3, fourth way: it is prior to the latest bulletin of its series, and not in it.</summary>
    private ExpectedEntry? EndByBulletin(ReceivedDataset dataset, ReceivedDataset? latest)
    {
        if (latest is null)
        {
            return null;
        }

        if (IsOmittedByDraftRuleAlone(dataset, latest))
        {
            return Draft2019Rules.Unlisted(dataset, latest);
        }

        if (latest.Order == dataset.Order || bulletins.PrecedenceOf(dataset, latest) == Precedence.NotPrior)
        {
            return null;
        }

        if (dataset.IsBulletin)
        {
            return EndByReplacement(dataset, latest);
        }

        return bulletins.Lists(latest, dataset.Id)
            ? EndByEarlierOmission(dataset, latest)
            : EndByOmission(dataset, latest);
    }

    /// <summary>The latest bulletin leaves out a warning that is, or may be, prior to it.</summary>
    /// <example>
    /// <c>1; 2; 3 lists=2</c>: 1 has ended.
    /// <c>1 on=5; 2 on=3 lists=2</c>: 1 is open, since its number is earlier and its time is later.
    /// </example>
    private ExpectedEntry EndByOmission(ReceivedDataset warning, ReceivedDataset latest)
    {
        var isOpen =
            bulletins.PrecedenceOf(warning, latest) == Precedence.Unclear
            || (latest.MentionsInText(warning.Id) && readings.Takes(BulletinTextOnly.Stays))
            || EscapesEndedBulletin(warning, latest);
        return isOpen ? Explanations.Open(warning) : Explanations.Omitted(warning, latest);
    }

    /// <summary>The latest bulletin lists a warning that an earlier bulletin left out.</summary>
    /// <example>
    /// <c>1; 2 lists=2; 3 lists=1</c>: 1 is in force if only the latest bulletin counts.
    /// Under <c>bulletin-relists=ended-for-good</c> it is open.
    /// </example>
    private ExpectedEntry? EndByEarlierOmission(ReceivedDataset warning, ReceivedDataset latest)
    {
        var wasOmitted = bulletins.All.Any(earlier =>
            identity.SameSeries(earlier.Id, warning.Id) && CouldEnd(earlier) && !bulletins.Lists(earlier, warning.Id)
        );
        return wasOmitted && readings.Takes(BulletinRelists.EndedForGood) ? Explanations.Open(warning) : null;

        bool CouldEnd(ReceivedDataset earlier) =>
            bulletins.PrecedenceOf(warning, earlier) != Precedence.NotPrior
            || (Draft2019Rules.WasHeld(warning, earlier) && earlier.FirstArrival <= latest.FirstArrival);
    }

    /// <summary>The latest bulletin takes the place of an earlier bulletin.</summary>
    /// <example>
    /// <c>1; 2 lists=1; 3 lists=1</c>: bulletin 2 has ended.
    /// <c>1; 2 lists=1; 3 lists=1,2</c>: bulletin 2 is open, since 3 lists it.
    /// </example>
    private ExpectedEntry EndByReplacement(ReceivedDataset bulletin, ReceivedDataset latest)
    {
        var isOpen =
            bulletins.Lists(latest, bulletin.Id)
            || bulletins.PrecedenceOf(bulletin, latest) == Precedence.Unclear
            || EscapesEndedBulletin(bulletin, latest);
        return isOpen ? Explanations.Open(bulletin) : Explanations.Replaced(bulletin, latest);
    }

    /// <summary>
    /// A dataset that nothing has ended. It need not be listed if it says nothing of a hazard, or is not authentic.
    /// </summary>
    private ExpectedEntry NotEnded(ReceivedDataset dataset, ReceivedDataset? latestBulletin)
    {
        if (dataset.HasNoMessageOnHand || dataset.OnlyCancels || !dataset.IsAuthentic)
        {
            return Explanations.Open(dataset);
        }

        if (dataset.IsBulletin)
        {
            return Explanations.LatestBulletin(dataset);
        }

        var inForce = voidEnds.Survived(dataset.Id) ?? explanations.InForce(dataset, latestBulletin);
        var mayBeDeleted = Retention.IsOver(dataset.Dataset, now) && readings.Takes(YearOldWarning.Deleted);
        return mayBeDeleted ? inForce with { Standing = ExpectedStatus.Current } : inForce;
    }

    /// <summary>
    /// PS 9.2.2, where it is certain: what a valid bulletin lists, and the receiver has never heard of.
    /// </summary>
    private IEnumerable<WarningId> Missing() =>
        from bulletin in bulletins.All
        where bulletins.IsCertainlyLatest(bulletin)
        where !conflicts.HasScopeClashInSeries(bulletin.Id) && !bulletin.HasNoMessageOnHand && !HasEnded(bulletin, now)
        from id in bulletin.Dataset.Named(ReferenceCategory.InForce)
        where id.Type == id.Scope.Warning && identity.SameSeries(id, bulletin.Id)
        where !conflicts.IsSerialTaken(id) && !IsNamedAsCancelled(id) && !conflicts.MayMeanAnotherByMrn(id)
        where !noLongerOffered.Contains(id)
        select id;

    private bool IsNamedAsCancelled(WarningId id) =>
        references.DatasetsNaming(id, ReferenceCategory.WarningCancellation).Any() || WithdrawalsOf(id).Any();

    private IEnumerable<Withdrawal> WithdrawalsOf(WarningId id) =>
        withdrawalsByNumber[id.Number].Where(withdrawal => withdrawal.Target == id);

    private bool MayCancel(WarningId cancelling, WarningId target)
    {
        if (identity.SameSeries(cancelling, target))
        {
            return true;
        }

        var isSameAgency = WarningSerial.Of(cancelling).Agency == WarningSerial.Of(target).Agency;
        return readings.Takes(CancelAcrossSeries.Obey, isSameAgency ? Facet.Series : Facet.Agency);
    }

    /// <summary>
    /// Whether a bulletin may have brought back a dataset that had ended. A receiver that has purged the dataset
    /// cannot bring it back, so a revival is allowed and never required.
    /// </summary>
    /// <example>
    /// <c>1; 2 cancels=1; 3 lists=1,2</c>: under <c>bulletin-revives=in-force-again</c>, 1 is open.
    /// <c>1; 2 lists=1; 3 cancels=1</c>: 1 has ended, since the bulletin is older than the end.
    /// </example>
    private bool MayBeRevived(
        ReceivedDataset dataset,
        DateTimeOffset endedAt,
        ReceivedDataset? latestBulletin,
        Facet howItEnded
    )
    {
        var isListedSinceItEnded = bulletins
            .ThatMayList(dataset.Id)
            .Any(bulletin =>
                bulletin.Published >= endedAt
                && bulletin.Order != dataset.Order
                && bulletins.Lists(bulletin, dataset.Id)
            );
        return isListedSinceItEnded
            && latestBulletin is not null
            && bulletins.Lists(latestBulletin, dataset.Id)
            && readings.Takes(BulletinRevives.InForceAgain, howItEnded);
    }

    /// <summary>A bulletin of the 2019 draft also ends the unlisted warnings that are not prior to it.</summary>
    private bool IsOmittedByDraftRuleAlone(ReceivedDataset dataset, ReceivedDataset latest) =>
        latest.Dataset.IsDraft
        && !dataset.IsBulletin
        && !bulletins.Lists(latest, dataset.Id)
        && bulletins.PrecedenceOf(dataset, latest) != Precedence.Prior;

    /// <summary>
    /// Whether the dataset came after the bulletin had ended, to a receiver that ignores ended bulletins.
    /// </summary>
    /// <example>
    /// <c>2 lists=2 expires=3; 1 arrives=3</c>: under <c>bulletin-ended=in-force</c>, 1 is open.
    /// <c>2 lists=2 expires=4; 1 arrives=3</c>: 1 has ended under every reading.
    /// </example>
    private bool EscapesEndedBulletin(ReceivedDataset dataset, ReceivedDataset bulletin) =>
        dataset.LastArrival >= bulletin.FirstArrival
        && HasEnded(bulletin, dataset.LastArrival)
        && readings.Takes(BulletinEnded.InForce);

    private bool HasEnded(ReceivedDataset bulletin, DateTimeOffset at) =>
        bulletin.Dataset.HasExpiredAt(at)
        || references
            .DatasetsNaming(bulletin.Id, ReferenceCategory.WarningCancellation)
            .Any(by => by.FirstArrival <= at)
        || WithdrawalsOf(bulletin.Id).Any(withdrawal => withdrawal.At <= at);
}
