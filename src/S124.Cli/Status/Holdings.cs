using System.Text.RegularExpressions;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.Signatures;
using S124.Weather;

namespace S124.Cli.Status;

/// <summary>What a receiver holds after it has been given some files, each at its time of publication.</summary>
/// <param name="IsReadable">Whether any file held a dataset or a catalogue with entries, whatever became of it.</param>
/// <param name="Unmatched">Cancellations of warnings that are not among the files.</param>
/// <param name="Refusals">Each file that was not taken, and why.</param>
internal sealed partial record Holdings(
    DateTimeOffset At,
    bool IsReadable,
    IReadOnlyList<HeldWarning> Entries,
    IReadOnlyList<WarningId> Missing,
    IReadOnlyList<Cancellation> Unmatched,
    IReadOnlyList<string> Refusals
)
{
    /// <summary>What was taken, and yet is worth knowing: signers that are not trusted, and fileless cancellations of files that are not here.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The warnings that no filter may hide, since some of their geometry could not be read.</summary>
    public HashSet<WarningId> PartlyPlaced { get; init; } = [];

    /// <summary>The S-412 warnings that have been issued, in force or not.</summary>
    public IReadOnlyList<WeatherWarning> Weather { get; init; } = [];

    /// <summary>Says what a route filter left out of <see cref="Entries"/>.</summary>
    public string? Narrowed { get; init; }

    public static Holdings Read(IEnumerable<string> paths, DateTimeOffset? until, TrustStore? trust, TimeProvider time)
    {
        var found = ExchangeSetFiles.Read(paths);
        var store = new WarningStore();
        var intake = new DeliveryLoader(store, trust);
        var items = intake
            .Open(found)
            .OrderBy(item => item.At)
            .ThenBy(item => item.Path, StringComparer.Ordinal)
            .ToList();
        var (refusals, taken) = (new List<string>(), new List<DeliveredItem>());
        foreach (var item in items.Where(item => !(item.At > until)))
        {
            if (item.Apply(item.At ?? DateTimeOffset.MinValue) is { } reason)
            {
                refusals.Add($"{item.Path}{(item.Line is { } line ? $":{line}" : "")}: {reason}");
            }
            else
            {
                taken.Add(item);
            }
        }

        var doubted = taken
            .Where(item => item.Authentication is { Status: not Authenticity.Trusted })
            .GroupBy(item => item.Authentication!.Explanation, item => item.Path);
        var at = until ?? time.GetUtcNow();
        return new Holdings(
            at,
            items.Exists(item => item.Dataset is not null || item.IsWeather)
                || found.Sets.Any(set => set.Entries.Count > 0),
            [.. store.Entries(at).OrderBy(entry => Order(entry.Dataset.Id))],
            [.. store.Missing().OrderBy(Order)],
            [
                .. store
                    .UnmatchedCancellations()
                    .Select(cancellation =>
                        cancellation with
                        {
                            Target = Meant(cancellation.Target, cancellation.Ending.By),
                        }
                    ),
            ],
            refusals
        )
        {
            PartlyPlaced = intake.PartlyPlaced,
            Weather = [.. intake.Weather.Held.Where(warning => !(warning.Issued > until))],
            Notes =
            [
                .. doubted.Select(group =>
                    $"{group.First()}{(group.Count() > 1 ? $" and {group.Count() - 1} more" : "")}: {group.Key}."
                ),
                .. intake.UnmatchedCancellations.Select(name =>
                    $"{name} is cancelled by a catalogue entry, and is not among the files that were loaded."
                ),
            ],
        };
    }

    private static (string, string, int, int) Order(WarningId id) => (id.Agency, id.Series, id.Year, id.Number);

    /// <summary>
    /// Where a reference's MRN and number disagree, the MRN rules (open question <c>identifiers-disagree</c>). The
    /// producer's own MRN shows at which place in one the number stands.
    /// </summary>
    private static WarningId Meant(WarningId target, WarningId? by)
    {
        var (own, named) = (Numbers(by?.Mrn), Numbers(target.Mrn));
        var place = own.IndexOf(by?.Number ?? -1);
        return
            place >= 0
            && place == own.LastIndexOf(by!.Number)
            && own.Count == named.Count
            && !named.Contains(target.Number)
            ? target with
            {
                Number = named[place],
            }
            : target;
    }

    private static List<int> Numbers(string? mrn) =>
        [.. Digits().Matches(mrn ?? "").Select(match => int.Parse(match.ValueSpan, provider: null))];

    [GeneratedRegex(@"\b[0-9]{1,9}\b")]
    private static partial Regex Digits();
}
