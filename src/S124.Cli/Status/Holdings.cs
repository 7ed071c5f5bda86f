using System.Text.RegularExpressions;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Cli.Status;

/// <summary>What a receiver holds after it has been given some files, each at its time of publication.</summary>
/// <param name="Datasets">How many files held a dataset, also those published after <paramref name="At"/>.</param>
/// <param name="Unmatched">Cancellations of warnings that are not among the files.</param>
/// <param name="Refusals">Each file that was not taken, and why.</param>
internal sealed partial record Holdings(
    DateTimeOffset At,
    int Datasets,
    IReadOnlyList<Entry> Entries,
    IReadOnlyList<WarningId> Missing,
    IReadOnlyList<Cancellation> Unmatched,
    IReadOnlyList<string> Refusals)
{
    public static Holdings Read(IEnumerable<string> paths, DateTimeOffset? until)
    {
        var found = Media.Read(paths);
        var inSets = found.Sets.SelectMany(set => set.Entries.Where(entry => entry.Kind == EntryKind.Dataset).Select(set.FileOf)).OfType<SetFile>();
        var files = found.Loose.Concat(inSets).Select(file => (file.Path, Read: DatasetReader.Read(file.Bytes))).ToList();
        List<string> refusals = [.. files.Where(file => file.Read.Problem is not null).Select(file => $"{file.Path}:{file.Read.Problem!.Line}: {file.Read.Problem.Message}")];
        var datasets = files.Where(file => file.Read.Dataset is not null).Select(file => (file.Path, Dataset: file.Read.Dataset!)).ToList();

        var store = new WarningStore(ReceiverRules.Standard);
        var inOrder = datasets.OrderBy(file => file.Dataset.Preamble.PublicationTime).ThenBy(file => file.Path, StringComparer.Ordinal);
        foreach (var (path, dataset) in inOrder.Where(file => !(file.Dataset.Preamble.PublicationTime > until)))
        {
            if (store.Add(dataset, dataset.Preamble.PublicationTime) is { } reason)
            {
                refusals.Add($"{path}: {reason}");
            }
        }

        var at = until ?? DateTimeOffset.UtcNow;
        return new Holdings(
            at,
            datasets.Count,
            [.. store.Entries(at).OrderBy(entry => Order(entry.Dataset.Id))],
            [.. store.Missing().OrderBy(Order)],
            [.. store.UnmatchedCancellations().Select(cancellation => cancellation with { Target = Meant(cancellation.Target, cancellation.Ending.By) })],
            refusals);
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
        return place >= 0 && place == own.LastIndexOf(by!.Number) && own.Count == named.Count && !named.Contains(target.Number) ? target with { Number = named[place] } : target;
    }

    private static List<int> Numbers(string? mrn) => [.. Digits().Matches(mrn ?? "").Select(match => int.Parse(match.ValueSpan, provider: null))];

    [GeneratedRegex(@"\b[0-9]{1,9}\b")]
    private static partial Regex Digits();
}
