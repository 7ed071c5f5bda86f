using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging.Past;

/// <summary>An index of a history's arrivals, which reads each arrival once while the history grows.</summary>
internal sealed class KnownWarnings
{
    private readonly List<KnownWarning> all = [];
    private readonly List<KnownWarning> arrived = [];
    private readonly List<KnownWarning> doubted = [];
    private readonly Dictionary<WarningSerial, KnownWarning> bySerial = [];
    private readonly Dictionary<string, KnownWarning> byMrn = [];
    private readonly OrderedDictionary<(string, string, Scope, string?), KnownSeries> bySpelling = [];
    private readonly Dictionary<(string, string), KnownSeries> bySeriesKey = [];
    private Arrival? last;

    public IReadOnlyList<KnownWarning> All => all;

    public IReadOnlyList<KnownSeries> Series => bySpelling.Values;

    /// <summary>The warning of each arrival, in the order of the history.</summary>
    public IReadOnlyList<KnownWarning> Arrived => arrived;

    public KnownWarning? Find(WarningSerial serial) => bySerial.GetValueOrDefault(serial);

    /// <summary>The index of a history: this one if the history has only grown, and otherwise a new one.</summary>
    public KnownWarnings Of(History history)
    {
        var arrivals = history.Arrivals;
        var hasOnlyGrown =
            last is null || (arrivals.Count >= arrived.Count && ReferenceEquals(arrivals[arrived.Count - 1], last));
        var index = hasOnlyGrown ? this : new KnownWarnings();
        while (index.arrived.Count < arrivals.Count)
        {
            index.Add(arrivals[index.arrived.Count]);
        }

        return index;
    }

    /// <summary>Forgets the reasons to refuse a dataset that the receiver has shown it does not have.</summary>
    public void DropRefusals(Predicate<QuestionReading> isRuledOut)
    {
        doubted.ForEach(warning => warning.Refusals.RemoveAll(isRuledOut));
        doubted.RemoveAll(warning => warning.Refusals.Count == 0);
    }

    private void Add(Arrival arrival)
    {
        var dataset = arrival.Dataset;
        var warning = Note(dataset.Id);
        last = arrival;
        arrived.Add(warning);
        NoteDoubts(warning, arrival);
        if (warning.Dataset == dataset)
        {
            return;
        }

        if (warning.Dataset is null)
        {
            warning.Dataset = dataset;
            warning.Published = dataset.Preamble.PublicationTime;
            warning.Expires = dataset.Preamble.CancellationDate;
        }
        else
        {
            warning.IsAmbiguous = true;
        }

        warning.Series.First ??= warning;
        if (dataset.IsBulletin)
        {
            warning.IsBulletin = true;
            warning.IsUnusualBulletin |= dataset.IsDraft;
            warning.Series.Bulletins.Add(warning);
        }

        AddReferences(warning, dataset);
    }

    private void NoteDoubts(KnownWarning warning, Arrival arrival)
    {
        var dataset = arrival.Dataset;
        var contradictsItself = dataset.HasNoMessageOnHand && dataset.Named(ReferenceCategory.InForce).Any();
        var isRejectedWithReason = arrival.IsRejected && arrival.Doubts.Count > 0;
        warning.IsDiscredited |= contradictsItself || isRejectedWithReason || !arrival.IsAuthentic;
        if (arrival.Doubts.Count > 0)
        {
            warning.Refusals.AddRange(arrival.Doubts.Select(doubt => doubt.Reading));
            doubted.Add(warning);
        }
    }

    private void AddReferences(KnownWarning by, Dataset dataset)
    {
        var published = dataset.Preamble.PublicationTime;
        foreach (var references in dataset.References)
        {
            foreach (var named in references.Warnings.Select(Note))
            {
                if (references.Category == ReferenceCategory.InForce)
                {
                    named.ListedBy.Add(by);
                    named.LastListed = named.LastListed > published ? named.LastListed : published;
                    by.Lists.Add(named);
                    by.IsUnusualBulletin |= named.Series != by.Series;
                    continue;
                }

                named.NamedBy.Add(by);
                if (references.Category == ReferenceCategory.WarningCancellation)
                {
                    named.CancelledBy.Add(by);
                }
            }
        }
    }

    private KnownWarning Note(WarningId id)
    {
        var serial = WarningSerial.Of(id);
        if (bySerial.TryGetValue(serial, out var warning) && warning.Id == id)
        {
            return warning;
        }

        var series = NoteSeries(id);
        if (warning is null)
        {
            warning = new KnownWarning(all.Count, id, series);
            all.Add(warning);
            bySerial.Add(serial, warning);
        }
        else
        {
            warning.IsAmbiguous = true;
        }

        if (id.Mrn is { } mrn && !byMrn.TryAdd(mrn, warning) && byMrn[mrn] != warning)
        {
            warning.IsAmbiguous = true;
            byMrn[mrn].IsAmbiguous = true;
        }

        return warning;
    }

    private KnownSeries NoteSeries(WarningId id)
    {
        var spelling = (id.Agency, id.Series, id.Scope, id.Nationality);
        if (bySpelling.TryGetValue(spelling, out var series))
        {
            return series;
        }

        series = new KnownSeries(bySpelling.Count);
        bySpelling.Add(spelling, series);
        var key = WarningSerial.Of(id).SeriesKey;
        if (!bySeriesKey.TryAdd(key, series))
        {
            series.HasOtherSpelling = true;
            bySeriesKey[key].HasOtherSpelling = true;
        }

        return series;
    }
}
