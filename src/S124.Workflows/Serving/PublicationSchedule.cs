using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Roles.Services;
using S124.ExchangeSets;
using S124.Gml;
using S124.Inputs;
using S124.Model;
using S124.Reference.Receiving;
using S124.Reference.Serving;
using S124.Workflows.Status;

namespace S124.Workflows.Serving;

/// <summary>
/// What <c>s124 serve</c> publishes, and when: each dataset at its <c>publicationTime</c>, and each fileless
/// cancellation at its time of issue.
/// </summary>
internal sealed class PublicationSchedule
{
    private readonly Queue<ScheduledEvent> events;

    /// <param name="complain">Told of each file that is left out.</param>
    /// <exception cref="UsageException">No dataset could be read.</exception>
    public PublicationSchedule(IReadOnlyList<string> paths, Action<string> complain)
    {
        var voyages = paths.Where(IsVoyage).ToList();
        List<ScheduledEvent> all =
        [
            .. voyages.SelectMany(path => FromVoyage(path, complain, isAlone: paths.Count == 1)),
            .. FromFiles(SetSearch.Under(paths.Where(path => !IsVoyage(path))), complain),
        ];
        if (all.Count == 0)
        {
            throw new UsageException($"No S-124 dataset could be read in {string.Join(", ", paths)}.");
        }

        events = new Queue<ScheduledEvent>(all.OrderBy(scheduled => scheduled.At));
        HasVoyage = voyages.Count > 0;
        First = events.Peek().At;
    }

    public bool HasVoyage { get; }

    public DateTimeOffset First { get; }

    public int ToCome => events.Count;

    /// <summary>Publishes what is due by the service's clock.</summary>
    /// <param name="complain">Told of each dataset that the service refuses.</param>
    public void Advance(OfferedDatasets datasets, Action<string> complain)
    {
        while (events.TryPeek(out var next) && next.At <= datasets.Now)
        {
            switch (events.Dequeue())
            {
                case Withdrawal withdrawal:
                    datasets.Withdraw(withdrawal.Id);
                    break;
                case NewDataset { File: var file }:
                    if (datasets.Publish(file) is { } reason)
                    {
                        complain($"{file.Path}: {reason}");
                    }

                    break;
            }
        }
    }

    private static bool IsVoyage(string path) => path.EndsWith(".feature", StringComparison.OrdinalIgnoreCase);

    /// <summary>A voyage that cannot be read is named, and the other paths are still served.</summary>
    private static List<ScheduledEvent> FromVoyage(string path, Action<string> complain, bool isAlone)
    {
        try
        {
            return [.. FromVoyage(path)];
        }
        catch (Exception failure) when (!isAlone && (failure is ScenarioException || LeftOutInput.Explains(failure)))
        {
            complain($"{path} is left out: {failure.Message}");
            return [];
        }
    }

    private static IEnumerable<ScheduledEvent> FromVoyage(string path) =>
        VoyagePublication
            .Issued(path)
            .Select(file => new NewDataset(DatasetReader.Read(file.Bytes).Dataset!.Preamble.PublicationTime, file));

    /// <summary>
    /// The reference receiver authenticates the sets, and works out what their fileless entries cancel.
    /// </summary>
    private static List<ScheduledEvent> FromFiles(InputSets files, Action<string> complain)
    {
        var replayed = new ReplayedFiles(files);
        foreach (var line in Remarks(replayed))
        {
            complain(line);
        }

        var publications =
            from item in replayed.Taken
            where item.Dataset is not null
            let file = new FileContent(SetPath.Name(item.Path), item.Content!)
            select new NewDataset(item.Dataset!.Preamble.PublicationTime, file);
        var withdrawals = replayed
            .Store.Entries(DateTimeOffset.MinValue)
            .Where(held => held.Ending?.Kind == EndingKind.FilelessCancellation)
            .Select(held => new Withdrawal(held.Ending!.At, held.Dataset.Id));
        return [.. publications, .. withdrawals];
    }

    private static IEnumerable<string> Remarks(ReplayedFiles replayed)
    {
        var doubts = WarningDoubts
            .Of(replayed.Taken)
            .SelectMany(warning => warning.Select(doubt => $"{warning.Key} is in doubt: {doubt}"));
        var notes = replayed.Wrappers.Concat(doubts).Select(note => $"note: {note}");
        return [.. replayed.LeftOut.Select(input => input.Line), .. notes, .. replayed.Refusals];
    }

    private abstract record ScheduledEvent(DateTimeOffset At);

    private sealed record NewDataset(DateTimeOffset At, FileContent File) : ScheduledEvent(At);

    private sealed record Withdrawal(DateTimeOffset At, WarningId Id) : ScheduledEvent(At);
}
