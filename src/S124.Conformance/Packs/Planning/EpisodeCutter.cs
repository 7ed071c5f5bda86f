using S124.Conformance.Packs.Scripts;

namespace S124.Conformance.Packs.Planning;

/// <summary>Cuts scripts into episodes, and gives each episode its own tag.</summary>
internal sealed class EpisodeCutter(bool hasClock)
{
    private int count;

    public List<Episode> Cut(Script script)
    {
        List<(List<Request> Requests, Dictionary<Request, Request> Repeats)> parts = [];
        foreach (var replay in Replays(script))
        {
            if (parts is [.., var last] && !hasClock && Continues(last.Requests, replay))
            {
                var repeated = Changes(replay).Zip(Changes(last.Requests)).ToList();
                repeated.ForEach(pair => last.Repeats.Add(pair.First, pair.Second));
                last.Requests.AddRange(replay.Skip(1 + repeated.Count));
            }
            else
            {
                parts.Add((replay, []));
            }
        }

        var keepsNames = Sharing.KeepsNames(script);
        return parts.ConvertAll(part => new Episode(
            script,
            part.Requests,
            part.Repeats,
            new Alias(count++, keepsNames),
            hasClock
        ));
    }

    /// <summary>The requests from each reset to the next.</summary>
    private static List<List<Request>> Replays(Script script)
    {
        List<List<Request>> replays = [];
        foreach (var request in script.Requests)
        {
            if (request is Reset)
            {
                replays.Add([]);
            }

            replays[^1].Add(request);
        }

        return replays;
    }

    private static List<Request> Changes(List<Request> requests) =>
        requests.FindAll(request => request is Import or Restart);

    /// <summary>
    /// Whether a replay can go on from the store as it is: it starts with all that was sent, and no date in those
    /// files has passed since the first question.
    /// </summary>
    private static bool Continues(List<Request> sent, List<Request> replay)
    {
        var changes = Changes(sent);
        var start = replay.Skip(1).Take(changes.Count).ToList();
        if (start.Count < changes.Count || !changes.Zip(start).All(pair => Repeats(pair.First, pair.Second)))
        {
            return false;
        }

        var present = replay[0].At;
        return changes.OfType<Import>().All(import => !HasDateBetween(import.Facts, import.At, present));
    }

    private static bool Repeats(Request earlier, Request later) =>
        (earlier, later) switch
        {
            (Import first, Import again) => first.Facts == again.Facts && first.Pause == again.Pause,
            (Restart, Restart) => true,
            _ => false,
        };

    private static bool HasDateBetween(DeliveryFacts facts, DateTimeOffset from, DateTimeOffset to) =>
        to > from && (facts.HasDateRange || facts.Times.Any(time => time > from && time <= to));
}
