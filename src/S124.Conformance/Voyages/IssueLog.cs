using S124.Conformance.Core;
using S124.Conformance.Running;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>The series of a scenario, and all that each has issued, whether or not the ship got it.</summary>
/// <param name="run">Gives the edition. Without one it is 2.0.0.</param>
internal sealed class IssueLog(ScenarioRun? run = null)
{
    private readonly OrderedDictionary<string, Series> series = [];
    private readonly List<Message> issued = [];
    private readonly IssuedWarnings<Message> warnings = new();
    private readonly Dictionary<WarningName, List<Message>> byName = [];

    public IEnumerable<Series> AllSeries => series.Values;

    public IReadOnlyList<Message> Issued => issued;

    /// <summary>Whether the coordinators issue under the 2019 draft.</summary>
    public bool FollowDraft => run?.Adapter.Edition == Edition.Draft;

    public void Declare(Series declared) => Register(InEdition(declared));

    /// <summary>The series of that label, which is created on its first use.</summary>
    public Series Named(string label)
    {
        series.TryAdd(label, InEdition(Series.Implied(label)));
        return series[label];
    }

    public Series Known(string label) =>
        series.GetValueOrDefault(label)
        ?? throw new ScenarioException(
            $"No series is called '{label}'. So far there are: {string.Join(", ", series.Keys)}."
        );

    public void Add(Message message)
    {
        issued.Add(message);
        byName.TryAdd(message.Name, []);
        byName[message.Name].Add(message);
        if (!message.IsBulletin)
        {
            warnings.Add(message);
        }

        warnings.End(message.Cancels, message.Dataset.Preamble.PublicationTime);

        // Where a number is used twice, the first date to pass ends both datasets.
        if (message.Lifetime.End is { } expiry)
        {
            warnings.End([message.Name], expiry);
        }
    }

    /// <summary>The name of an identifier. An unknown series, as from a file, is created under its own name.</summary>
    public WarningName NameOf(WarningId id)
    {
        var known = series.Values.FirstOrDefault(known =>
            (known.Agency, known.Name, known.Scope) == (id.Agency, id.Series, id.Scope)
        );
        if (known is null)
        {
            var label = series.ContainsKey(id.Series) ? $"{id.Series} of {id.Agency}" : id.Series;
            known = new Series(label, id.Agency, id.Series, id.Scope, MrnForm.Absent);
            Register(known);
        }

        return new WarningName(known, id.FullYear, id.Number);
    }

    /// <summary>Every dataset issued under that number. More than one breaks PS 9.4.</summary>
    public IReadOnlyList<Message> Under(WarningName name) => byName.GetValueOrDefault(name) ?? [];

    public Message Find(WarningName name) =>
        Under(name) is [.., var last] ? last : throw new ScenarioException($"{name} has not been issued.");

    public WarningId IdOf(WarningName name) =>
        Under(name) is [.., var last] ? last.Dataset.Id : name.Series.Id(name.Year, name.Number);

    public WarningName Next(Series of, int year)
    {
        var numbers = byName.Keys.Where(name => name.Series == of && name.Year == year).Select(name => name.Number);
        return new WarningName(of, year, numbers.DefaultIfEmpty().Max() + 1);
    }

    /// <summary>The warnings of a series that its coordinator has neither cancelled nor let expire.</summary>
    public IReadOnlyList<Message> InForce(Series of, DateTimeOffset at) =>
        warnings.InForce(at).FindAll(message => message.Name.Series == of);

    /// <summary>When each message was first cancelled, or is due to expire.</summary>
    public IReadOnlyDictionary<WarningName, DateTimeOffset> Ends() => warnings.Ends;

    private Series InEdition(Series own) => FollowDraft ? own with { Agency = Draft2019Form.Agency(own.Agency) } : own;

    private void Register(Series declared)
    {
        if (!series.TryAdd(declared.Label, declared))
        {
            throw new ScenarioException(
                $"The series '{declared.Label}' is already in use. Declare each series once, before its first use."
            );
        }
    }
}
