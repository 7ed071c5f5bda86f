using S124.Adapters.Protocol;
using S124.Conformance.Packs.Scripts;

namespace S124.Conformance.Packs.Planning;

/// <summary>
/// A part of a scenario that needs no reset, with names of its own. With <c>clock</c> it is the whole scenario. Without,
/// a further one starts wherever a date has to pass, since the datasets are then sent again with other times.
/// </summary>
internal sealed class Episode
{
    /// <param name="requests">Its reset, and then all that is sent.</param>
    /// <param name="repeats">The imports and restarts that are not sent, each with the earlier one that it repeats.</param>
    public Episode(
        Script script,
        List<Request> requests,
        Dictionary<Request, Request> repeats,
        Alias alias,
        bool hasClock
    )
    {
        Script = script;
        Reset = (Reset)requests[0];
        Repeats = repeats;
        Alias = alias;
        Present = requests[^1].At;
        Moves = Move.Of(requests[1..], hasClock, joinsImports: !Sharing.AsksTimeOfReceipt(script));
        List<DeliveryFacts> deliveries = [.. requests.OfType<Import>().Select(import => import.Facts)];
        Load = Load.Of(deliveries);
        KeptNames = alias.KeepsNames ? [.. deliveries.SelectMany(NamesIn).Select(Folded)] : [];
        QuietPeriods = hasClock ? [.. QuietPeriodsOf(requests)] : [];
        Kind = new PackKind(
            Profiles: string.Join(' ', script.Scenario.Profiles),
            Reset: Question.ContentOf(ResetOperation.Instance, Reset.Content).ToJsonString(),
            InSets: deliveries.Exists(facts => facts.IsSet),
            Restarts: requests.Exists(request => request is Restart),
            SetsControls: Sharing.SetsControls(script),
            HasQuietPeriods: QuietPeriods.Count > 0
        );
    }

    public Script Script { get; }

    public Reset Reset { get; }

    public IReadOnlyList<Move> Moves { get; }

    public IReadOnlyDictionary<Request, Request> Repeats { get; }

    public Alias Alias { get; }

    /// <summary>The simulated time of its last request. Without <c>clock</c>, this is moved to the real present.</summary>
    public DateTimeOffset Present { get; }

    public Load Load { get; }

    /// <summary>The series, weather numbers and files that it does not rename. No other episode of a pack has them.</summary>
    public HashSet<string> KeptNames { get; }

    /// <summary>
    /// Each runs from a date that a dataset states to a question, with no import between. An import of another scenario
    /// there would hide the fault of a receiver that looks at dates only when something arrives.
    /// </summary>
    public IReadOnlyList<(DateTimeOffset From, DateTimeOffset To)> QuietPeriods { get; }

    public PackKind Kind { get; }

    /// <summary>A name as every reading of identity has it.</summary>
    public static string Folded(string name) => name.Trim().ToUpperInvariant();

    /// <summary>Whether the episode has an import in a quiet period of another.</summary>
    public bool Disturbs(Episode other) =>
        other.QuietPeriods.Any(period =>
            Moves.Any(move => move.Kind != MoveKind.Ask && move.At >= period.From && move.At < period.To)
        );

    private static IEnumerable<string> NamesIn(DeliveryFacts facts) =>
        facts.Ids.Select(id => id.Series).Concat(facts.WeatherNumbers).Concat(facts.FileNames);

    private static IEnumerable<(DateTimeOffset, DateTimeOffset)> QuietPeriodsOf(List<Request> requests)
    {
        List<DateTimeOffset> toCome = [];
        foreach (var request in requests)
        {
            toCome.AddRange(request is Import import ? import.Facts.Times : []);
            var passed = toCome.FindAll(date => date <= request.At);
            toCome.RemoveAll(date => date <= request.At);
            if (request is Question && passed.Count > 0)
            {
                yield return (passed.Min(), request.At);
            }
        }
    }
}

/// <summary>What all episodes of a pack have in common.</summary>
/// <param name="Profiles">A fault that one scenario sets off then cannot reach the verdict of another profile.</param>
/// <param name="Reset">The request in JSON, without its time.</param>
internal sealed record PackKind(
    string Profiles,
    string Reset,
    bool InSets,
    bool Restarts,
    bool SetsControls,
    bool HasQuietPeriods
);
