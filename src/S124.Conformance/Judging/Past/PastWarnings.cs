using S124.Adapters;
using S124.Model;

namespace S124.Conformance.Judging.Past;

/// <summary>
/// The warnings that cannot bear on the judging of one list: no reading has them in force, the list agrees, and no
/// other warning's status rests on them. After years of traffic they are nearly all, so the judge leaves them out.
/// </summary>
/// <remarks>
/// This decides no status, and is a function of the history, the time and the list. To leave out too little only costs
/// time. <c>PastWarningsTests</c> holds that what is left gets the same ruling as the whole.
/// </remarks>
internal sealed class PastWarnings
{
    private readonly KnownWarnings known;
    private readonly DateTimeOffset now;
    private readonly SeriesEnd?[] seriesEnds;
    private readonly Standing[] standings;
    private readonly Stack<KnownWarning> needingTheirCauses = [];
    private readonly List<KnownWarning> disputed = [];

    /// <summary>The warning of each entry of the list, where the history knows it.</summary>
    private readonly KnownWarning?[] listed;

    private PastWarnings(KnownWarnings known, DateTimeOffset now, ListReply reply, bool mustBeListed)
    {
        this.known = known;
        this.now = now;
        seriesEnds = [.. known.Series.Select(EndOf)];
        standings = [.. known.All.Select(StandingOf)];
        listed = [.. reply.Warnings.Select(entry => known.Find(WarningSerial.Of(entry.Id)))];
        KeepWhatTheListDisputes(reply, mustBeListed);
        KeepWhatOthersRestOn();
    }

    private enum Standing
    {
        /// <summary>Its status is to be judged.</summary>
        Judged,

        /// <summary>It has expired, or the latest bulletin ends it, or it has only been named long ago.</summary>
        Past,

        /// <summary>Only the dataset that cancels it shows that it has ended.</summary>
        Cancelled,

        /// <summary>It has ended, and stays in the history for the sake of another.</summary>
        Kept,
    }

    /// <summary>The history and the list, less the past warnings.</summary>
    /// <param name="known">The index of this history.</param>
    /// <param name="mustBeListed">Whether the receiver is to list what has ended as cancelled (PS 11.1.3).</param>
    public static (History History, ListReply Reply) LeaveOut(
        KnownWarnings known,
        History history,
        DateTimeOffset now,
        ListReply reply,
        bool mustBeListed
    )
    {
        var past = new PastWarnings(known, now, reply, mustBeListed);
        var arrivals = history.Arrivals.Where((_, index) => !past.Holds(known.Arrived[index]));
        var entries = reply.Warnings.Where((_, index) => past.listed[index] is not { } each || !past.Holds(each));
        return (history with { Arrivals = [.. arrivals] }, reply with { Warnings = [.. entries] });
    }

    private static bool IsPlainlyCancelled(ListedWarning entry, KnownWarning warning) =>
        entry is { Status: WarningStatus.Cancelled, Id.WeatherNumber: null }
        && warning.Dataset is not null
        && (entry.Id.Scope is null || entry.Id.Scope == warning.Id.Scope.Name)
        && (entry.Id.Mrn is null || entry.Id.Mrn == warning.Id.Mrn);

    /// <summary>Whether a bulletin leaves out a warning that may be prior to it (open question bulletin-relists).</summary>
    private static bool MayHaveEnded(KnownWarning bulletin, KnownWarning warning)
    {
        var mayBePrior = warning.Published <= bulletin.Published || warning.Sequence.CompareTo(bulletin.Sequence) <= 0;
        return mayBePrior && warning.Dataset is not null && !warning.ListedBy.Contains(bulletin);
    }

    private bool Holds(KnownWarning warning) => standings[warning.Index] is Standing.Past or Standing.Cancelled;

    private SeriesEnd? EndOf(KnownSeries series)
    {
        var bulletin = series.Bulletins.Where(each => each.HasEffectAt(now)).MaxBy(each => each.Published);
        if (bulletin is null)
        {
            return null;
        }

        var standsAlone =
            !series.HasOtherSpelling
            && !bulletin.IsUnusualBulletin
            && bulletin.Lists.TrueForAll(each => !each.IsAmbiguous)
            && series.Bulletins.TrueForAll(each => each == bulletin || IsPrior(each));
        return new SeriesEnd(bulletin, standsAlone);

        bool IsPrior(KnownWarning other) =>
            !other.IsAmbiguous
            && other.Published < bulletin.Published
            && other.Sequence.CompareTo(bulletin.Sequence) < 0;
    }

    private Standing StandingOf(KnownWarning warning)
    {
        var end = seriesEnds[warning.Series.Index];
        var isStillListed =
            warning.LastListed is { } lastListed && (end is null || lastListed >= end.Bulletin.Published);
        if (isStillListed || warning.IsAmbiguous || warning.MayBeRefused)
        {
            return Standing.Judged;
        }

        if (warning.IsBulletin)
        {
            var isReplaced = end is { StandsAlone: true } && warning != end.Bulletin && !warning.IsUnusualBulletin;
            return isReplaced ? Standing.Past : Standing.Judged;
        }

        if (warning.Dataset is null || warning.Expires < now || warning.Published < end?.Bulletin.Published)
        {
            return Standing.Past;
        }

        var isCancelled = warning.CancelledBy.Exists(by => by.Series == warning.Series && by.HasEffectAt(now));
        return isCancelled ? Standing.Cancelled : Standing.Judged;
    }

    private void KeepWhatTheListDisputes(ListReply reply, bool mustBeListed)
    {
        var isListed = new bool[standings.Length];
        foreach (var (index, warning) in listed.Index())
        {
            if (warning is null)
            {
                continue;
            }

            isListed[warning.Index] = true;
            if (!IsPlainlyCancelled(reply.Warnings[index], warning))
            {
                Dispute(warning);
            }
        }

        var missing = (reply.Missing ?? []).Select(id => known.Find(WarningSerial.Of(id))).OfType<KnownWarning>();
        var unlisted = mustBeListed ? known.Arrived.Where(warning => !isListed[warning.Index]) : [];
        foreach (var warning in missing.Concat(unlisted))
        {
            Dispute(warning);
        }
    }

    private void Dispute(KnownWarning warning)
    {
        if (Holds(warning))
        {
            standings[warning.Index] = Standing.Judged;
            disputed.Add(warning);
        }
    }

    private void KeepWhatOthersRestOn()
    {
        foreach (var warning in known.All.Where(each => standings[each.Index] == Standing.Judged))
        {
            needingTheirCauses.Push(warning);
        }

        // The lists of old bulletins say nothing more of a plain warning that the latest bulletin lists.
        var listedByOld = disputed.Concat(needingTheirCauses.Where(each => each.IsAmbiguous || each.IsBulletin));
        foreach (var bulletin in listedByOld.SelectMany(each => each.ListedBy).ToList())
        {
            Keep(bulletin);
        }

        // A list may report any number of a known series as missing.
        foreach (var first in known.Series.Select(series => series.First).OfType<KnownWarning>())
        {
            Keep(first);
        }

        foreach (var latest in seriesEnds.Where(end => end is { StandsAlone: true }).Select(end => end!.Bulletin))
        {
            KeepEarlierOmissions(latest);
        }

        while (needingTheirCauses.TryPop(out var warning))
        {
            warning.NamedBy.ForEach(Keep);
        }
    }

    private void KeepEarlierOmissions(KnownWarning latest)
    {
        foreach (var earlier in latest.Series.Bulletins.Where(Holds))
        {
            if (latest.Lists.Exists(warning => MayHaveEnded(earlier, warning)))
            {
                Keep(earlier);
            }
        }
    }

    private void Keep(KnownWarning warning)
    {
        if (standings[warning.Index] == Standing.Cancelled)
        {
            needingTheirCauses.Push(warning);
        }

        if (Holds(warning))
        {
            standings[warning.Index] = Standing.Kept;
        }
    }

    /// <param name="Bulletin">The latest bulletin of a series that has effect under every reading.</param>
    /// <param name="StandsAlone">Whether every reading takes it for the latest, and reads its list alike.</param>
    private sealed record SeriesEnd(KnownWarning Bulletin, bool StandsAlone);
}
