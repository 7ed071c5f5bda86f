using Bogus;
using S124.Model;

namespace S124.Workflows.Archives;

/// <summary>A ship that is away for spells, catches up in several ways, and gets some datasets again.</summary>
internal sealed class AbsentShip(Archive archive, Randomizer random)
{
    private const float ChanceOfRepeat = 0.05f;
    private const int RecentDatasets = 20;

    /// <summary>In a short archive the spells are shorter, so that there are still several.</summary>
    private const int FewestSpells = 4;
    private static readonly TimeSpan LongestSpell = TimeSpan.FromDays(28);

    private readonly List<ArchiveEvent> events = [];
    private readonly List<ArchivedDataset> heard = [];
    private readonly List<ArchivedDataset> missed = [];

    private enum CatchingUp
    {
        Nothing,
        WhatIsInForce,
        AllInAnyOrder,
        AllNewestFirst,
    }

    /// <summary>
    /// What reaches the ship, in order of time. A bulletin mends many a wrong list, so there is a list before each, and
    /// after each return and each repeat.
    /// </summary>
    public List<ArchiveEvent> Deliveries()
    {
        var isAway = false;
        var nextChange = archive.Datasets[0].Issued + Spell();
        foreach (var dataset in archive.Datasets)
        {
            while (nextChange < dataset.Issued)
            {
                CatchUp(nextChange);
                isAway = !isAway;
                nextChange += Spell();
            }

            if (isAway)
            {
                missed.Add(dataset);
            }
            else
            {
                HearAsIssued(dataset);
            }
        }

        CatchUp(nextChange);
        return events;
    }

    private TimeSpan Spell()
    {
        var span = archive.Datasets[^1].Issued - archive.Datasets[0].Issued;
        var longest = Math.Min(LongestSpell.TotalMinutes, span.TotalMinutes / FewestSpells);
        return TimeSpan.FromMinutes(1 + random.Int(0, (int)longest));
    }

    private void HearAsIssued(ArchivedDataset dataset)
    {
        if (dataset.Dataset.IsBulletin)
        {
            events.Add(new ArchiveEvent(dataset.Issued));
        }

        Hear(dataset, dataset.Issued);
        PerhapsRepeat(dataset.Issued);
    }

    private void Hear(ArchivedDataset dataset, DateTimeOffset at)
    {
        events.Add(new ArchiveEvent(at, dataset));
        heard.Add(dataset);
    }

    /// <summary>A broadcast repeats what is recent. A service may send anything again, also what has ended.</summary>
    private void PerhapsRepeat(DateTimeOffset at)
    {
        if (random.Bool(ChanceOfRepeat))
        {
            var oldest = random.Bool() ? Math.Max(0, heard.Count - RecentDatasets) : 0;
            events.Add(new ArchiveEvent(at, heard[random.Int(oldest, heard.Count - 1)]));
            events.Add(new ArchiveEvent(at));
        }
    }

    private void CatchUp(DateTimeOffset at)
    {
        if (missed.Count == 0)
        {
            return;
        }

        var late = random.Enum<CatchingUp>() switch
        {
            CatchingUp.WhatIsInForce => NotEnded(at),
            CatchingUp.AllInAnyOrder => random.Shuffle(missed),
            CatchingUp.AllNewestFirst => Enumerable.Reverse(missed),
            _ => [],
        };
        foreach (var dataset in late)
        {
            Hear(dataset, at);
        }

        missed.Clear();
        events.Add(new ArchiveEvent(at));
    }

    /// <summary>The last missed bulletin of each series, and then the missed warnings that nothing has ended.</summary>
    private IEnumerable<ArchivedDataset> NotEnded(DateTimeOffset at)
    {
        var cancelled = missed
            .SelectMany(each => each.Dataset.Named(ReferenceCategory.WarningCancellation))
            .ToHashSet();
        var bulletins = missed
            .Where(each => each.Dataset.IsBulletin)
            .GroupBy(each => (each.Id.Agency, each.Id.Series, each.Id.Scope))
            .Select(series => series.Last());
        var warnings = missed.Where(each =>
            !each.Dataset.IsBulletin && !each.Dataset.HasExpiredAt(at) && !cancelled.Contains(each.Id)
        );
        return bulletins.Concat(warnings);
    }
}
