using System.Globalization;
using System.Text.RegularExpressions;
using S124.Conformance.Core;
using S124.Conformance.Running;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>The shore's book: the series of a scenario, and all that each has issued, whether or not the ship got it.</summary>
/// <param name="run">Gives the edition. Without one it is 2.0.0.</param>
internal sealed partial class IssueLog(ScenarioRun? run = null)
{
    /// <summary>Matches "41/26", "41/26 to 45/26 and 48/26" and "NAVAREA I 41/26, NAVAREA II 7/26".</summary>
    public const string ListPattern = $@"{ItemPattern}(?:(?:, | and ){ItemPattern})*";

    private const string ItemPattern = $@"(?:{Series.Pattern} )?\d+/\d\d(?: to \d+/\d\d)?";
    private const int LongestRange = 10_000;

    private readonly OrderedDictionary<string, Series> series = [];
    private readonly List<Message> issued = [];
    private readonly Dictionary<WarningName, List<Message>> byName = [];

    public IEnumerable<Series> AllSeries => series.Values;

    public IReadOnlyList<Message> Issued => issued;

    /// <summary>Whether they issue under the 2019 draft.</summary>
    public bool FollowDraft => run?.Adapter.Edition == Edition.Draft;

    public void Declare(Series declared) => Register(InEdition(declared));

    /// <summary>The series of that label, which its first use brings into being.</summary>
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
    }

    /// <summary>The name of an identifier. One from a file brings its series into being, labelled as the file names it.</summary>
    public WarningName NameOf(WarningId id)
    {
        var known = series.Values.FirstOrDefault(known =>
            (known.Agency, known.Name, known.Scope) == (id.Agency, id.Series, id.Scope)
        );
        if (known is null)
        {
            Register(
                known = new Series(
                    series.ContainsKey(id.Series) ? $"{id.Series} of {id.Agency}" : id.Series,
                    id.Agency,
                    id.Series,
                    id.Scope,
                    HasMrn: false
                )
            );
        }

        return new WarningName(known, id.Year < 100 ? 2000 + id.Year : id.Year, id.Number);
    }

    /// <summary>Every dataset issued under that number. More than one breaks PS 9.4.</summary>
    public IReadOnlyList<Message> Under(WarningName name) => byName.GetValueOrDefault(name) ?? [];

    public Message Find(WarningName name) =>
        Under(name) is [.., var last] ? last : throw new ScenarioException($"{name} has not been issued.");

    public WarningId IdOf(WarningName name) =>
        Under(name) is [.., var last] ? last.Dataset.Id : name.Series.Id(name.Year, name.Number);

    public WarningName Next(Series of, int year) =>
        new(
            of,
            year,
            1
                + byName
                    .Keys.Where(name => name.Series == of && name.Year == year)
                    .Select(name => name.Number)
                    .DefaultIfEmpty()
                    .Max()
        );

    /// <summary>The warnings of a series that its coordinator has neither cancelled nor let expire.</summary>
    public IReadOnlyList<Message> InForce(Series of, DateTimeOffset at)
    {
        var ends = Ends();
        return
        [
            .. issued.Where(message =>
                message.Name.Series == of
                && !message.IsBulletin
                && !(ends.TryGetValue(message.Name, out var end) && end <= at)
            ),
        ];
    }

    /// <summary>When each message was first cancelled, or is due to expire.</summary>
    public Dictionary<WarningName, DateTimeOffset> Ends() =>
        issued
            .SelectMany(message =>
                message.Cancels.Select(name => (Name: name, At: message.Dataset.Preamble.PublicationTime))
            )
            .Concat(
                issued
                    .Where(message => message.Dataset.Preamble.CancellationDate is not null)
                    .Select(message => (message.Name, At: message.Dataset.Preamble.CancellationDate!.Value))
            )
            .GroupBy(end => end.Name, end => end.At)
            .ToDictionary(group => group.Key, group => group.Min());

    /// <summary>Reads a list of messages. A series' label holds for the numbers that follow it.</summary>
    /// <param name="own">The series of numbers that have no label. Without it, a number has to be unique in the scenario.</param>
    public IReadOnlyList<WarningName> Read(string text, Series? own = null)
    {
        var names = new List<WarningName>();
        foreach (var item in Separator().Split(text))
        {
            var parts = Item().Match(item).Groups;
            if (!parts[0].Success)
            {
                throw new ScenarioException(
                    $"'{item}' does not name a warning. Write it as \"41/26\", \"NAVAREA I 41/26\" or \"41/26 to 45/26\"."
                );
            }

            own = parts["series"].Success ? Known(parts["series"].Value) : own;
            var (year, first) = (2000 + Number("year"), Number("first"));
            var last = parts["last"].Success ? Number("last") : first;
            if (last < first || last - first > LongestRange)
            {
                throw new ScenarioException($"The range '{item}' has to rise, by at most {LongestRange}.");
            }

            names.AddRange(
                Enumerable
                    .Range(first, last - first + 1)
                    .Select(number => new WarningName(own ?? IssuerOf(year, number), year, number))
            );

            int Number(string group) => int.Parse(parts[group].Value, CultureInfo.InvariantCulture);
        }

        return names;
    }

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

    private Series IssuerOf(int year, int number) =>
        series.Values.Where(one => byName.ContainsKey(new WarningName(one, year, number))).ToList() switch
        {
            [var only] => only,
            [] when series.Count == 1 => series.Values.First(),
            [] => throw new ScenarioException(
                $"No series has issued {number}/{year % 100:00}. Put the series before the number."
            ),
            var several => throw new ScenarioException(
                $"{number}/{year % 100:00} could be of {string.Join(" or ", several.Select(one => one.Label))}. Put the series before the number."
            ),
        };

    [GeneratedRegex(@"(?<=/\d\d)(?:, | and )")]
    private static partial Regex Separator();

    [GeneratedRegex(
        @"^(?:(?<series>[^/]+) )?(?<first>[0-9]{1,9})/(?<year>[0-9]{2})(?: to (?<last>[0-9]{1,9})/\k<year>)?$"
    )]
    private static partial Regex Item();
}
