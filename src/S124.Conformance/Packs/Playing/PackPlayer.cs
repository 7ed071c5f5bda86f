using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Packs.Planning;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;
using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Conformance.Packs.Playing;

/// <summary>Sends the timeline of one pack to the adapter, and records each scenario's part of the replies.</summary>
/// <param name="recordingOf">Gives the recording of a scenario, which may span several packs.</param>
internal sealed class PackPlayer(
    Pack pack,
    IAdapterConnection adapter,
    AdapterInfo adapterInfo,
    RunSettings settings,
    Func<Script, Recording> recordingOf
)
{
    private readonly PackClock clock = new(pack, adapterInfo, settings);
    private readonly ReplySplitter splitter = new(pack);

    /// <summary>The last request of each episode to each operation, with the names that were sent.</summary>
    private readonly OrderedDictionary<(Episode Episode, Operation Operation), JsonObject> lastAsked = [];
    private int setCount;

    /// <summary>The time that the newest set so far states.</summary>
    private DateTimeOffset latestCreated;

    /// <summary>An adapter's failure ends the pack, and is recorded for each scenario that is left unanswered.</summary>
    /// <exception cref="OperationCanceledException">The run was interrupted.</exception>
    public void Play()
    {
        settings.Cancellation.ThrowIfCancellationRequested();
        var scenarios = pack.Episodes.Select(episode => episode.Script).Distinct().ToList();
        var recordings = scenarios.ConvertAll(script => recordingOf(script));
        recordings.ForEach(recording => recording.Neighbours = Math.Max(recording.Neighbours, scenarios.Count - 1));
        try
        {
            Reset();
            foreach (var turn in pack.Timeline)
            {
                settings.Cancellation.ThrowIfCancellationRequested();
                Play(turn);
            }

            adapter.TakeLog();
        }
        catch (AdapterException failure)
        {
            // Ctrl-C reaches the adapter too, and its death is then no fault of its own.
            settings.Cancellation.ThrowIfCancellationRequested();
            var log = adapter.TakeLog();
            recordings.ForEach(recording => (recording.Failure, recording.Log) = (failure, log));
        }
    }

    private void Reset()
    {
        var start = pack.Episodes.Min(episode => episode.Reset.At);
        adapter.Send(ResetOperation.Instance, pack.Episodes[0].Reset.Content with { Now = clock.Now(start) });
        foreach (var episode in pack.Episodes)
        {
            var recording = recordingOf(episode.Script);
            recording.Done.UnionWith(episode.Script.Requests.OfType<Reset>());
            foreach (var (repeat, first) in episode.Repeats)
            {
                recording.Repeats[repeat] = first;
            }
        }
    }

    private void Play(Turn turn)
    {
        switch (turn.Kind)
        {
            case MoveKind.Ask:
                foreach (var alike in turn.Questions)
                {
                    Ask(alike, turn.At);
                }

                break;
            case MoveKind.Restart:
                adapter.Send(RestartOperation.Instance, new RestartRequest(clock.Now(turn.At)));
                foreach (var (episode, move) in turn.Moves)
                {
                    recordingOf(episode.Script).Done.UnionWith(move.Requests);
                }

                break;
            default:
                settings.Time.WaitUntil(settings.Time.GetUtcNow() + turn.Pause, settings.Cancellation);
                Import(turn);
                break;
        }
    }

    private void Import(Turn turn)
    {
        var parts = (
            from part in turn.Moves
            from import in part.Move.Imports
            let packing = clock.PackingOf(part.Episode, import)
            select new PackedImport(part.Episode, import, import.Facts.Delivery(packing), packing.Time(packing.Now))
        ).ToList();
        var goesAsPacked = parts is [var only] && (only.Packed.Contents is null || only.Created >= latestCreated);
        latestCreated = parts.Select(part => part.Created).Append(latestCreated).Max();
        var files = goesAsPacked ? parts[0].Packed.Files : Merge(parts);
        var reply = adapter.Send(ReceiveOperation.Instance, new ReceiveRequest(clock.Now(turn.At), files));

        var rejected = RejectionCheck.WithDeliveredPaths(reply.Rejected ?? [], files);
        var byPath = files.ToLookup(file => file.Path);
        foreach (var (episode, import, packed, _) in parts)
        {
            // The report has the catalogue that was sent, in place of the scenario's own.
            var sent = goesAsPacked
                ? packed
                : packed with
                {
                    Files = [.. packed.Files.Select(file => byPath[file.Path].First())],
                };
            var own = rejected.FindAll(rejection =>
                !byPath.Contains(rejection.Path) || sent.Files.Any(file => file.Path == rejection.Path)
            );
            recordingOf(episode.Script).Imported[import] = (sent, reply with { Rejected = own });
        }
    }

    /// <summary>
    /// One delivery with the contents of all, in their order. Without <c>clock</c> each scenario moves its times by its
    /// own amount, so a set is dated anew to be no older than the last, as in a run alone.
    /// </summary>
    private List<FileContent> Merge(List<PackedImport> parts)
    {
        if (parts[0].Packed.Contents is null)
        {
            return [.. parts.SelectMany(part => part.Packed.Files)];
        }

        var files = Packer.Pack(
            pack.Episodes[0].Alias.SetIdentifier($"S124CONFORMANCE_PACK_{++setCount:000}"),
            latestCreated,
            [.. parts.SelectMany(part => part.Packed.Contents!)],
            (settings.Authority ?? TestAuthority.Ephemeral).DataServer
        );
        return [.. files.Select(file => new FileContent(file.Path, file.Bytes))];
    }

    private void Ask(IReadOnlyList<(Episode Episode, Question Question)> alike, DateTimeOffset at)
    {
        foreach (var (episode, question) in alike)
        {
            lastAsked[(episode, question.Operation)] = WireIds.Renamed(question.Content, episode.Alias);
        }

        var (firstEpisode, first) = alike[0];
        var request = WithChoicesOfOthers(firstEpisode, first.Operation);
        request[Question.TimeField] = clock.Now(at).UtcDateTime;
        var replyTo = splitter.Split(first.Send(adapter, request));
        foreach (var (episode, question) in alike.Where(asked => !clock.IsTooLateFor(asked.Episode)))
        {
            recordingOf(episode.Script).Replies[question] = replyTo(episode);
        }
    }

    /// <summary>
    /// A request names all that the mariner has read or classified since the reset, and what was read cannot become
    /// unread. So each list of the request also holds the entries of the other episodes.
    /// </summary>
    private JsonObject WithChoicesOfOthers(Episode asking, Operation operation)
    {
        var request = lastAsked[(asking, operation)].DeepClone().AsObject();
        var choices =
            from other in lastAsked
            where other.Key.Operation == operation && other.Key.Episode != asking
            from field in other.Value
            from item in field.Value as JsonArray ?? []
            where item is JsonObject
            select (field.Key, item);
        foreach (var (name, item) in choices)
        {
            (request[name] ??= new JsonArray()).AsArray().Add(item.DeepClone());
        }

        return request;
    }

    /// <param name="Created">The time that its own exchange set states.</param>
    private sealed record PackedImport(Episode Episode, Import Import, PackedDelivery Packed, DateTimeOffset Created);
}
