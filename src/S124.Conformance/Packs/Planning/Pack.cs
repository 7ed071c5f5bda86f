using S124.Conformance.Packs.Scripts;

namespace S124.Conformance.Packs.Planning;

/// <summary>Episodes that share one reset and one timeline.</summary>
internal sealed class Pack(PackKind kind)
{
    private readonly List<Episode> episodes = [];
    private readonly HashSet<string> keptNames = [];
    private readonly HashSet<(DateTimeOffset, int)> importSlots = [];

    public PackKind Kind { get; } = kind;

    public IReadOnlyList<Episode> Episodes => episodes;

    public Load Load { get; private set; } = Load.None;

    /// <summary>What follows the reset, in order. No reply has any bearing on it.</summary>
    public IReadOnlyList<Turn> Timeline => field ??= [.. Turns()];

    public bool HasRoomFor(Episode episode, Load capacity) =>
        episode.Kind == Kind
        && Load.Add(episode.Load).IsWithin(capacity)
        && !keptNames.Overlaps(episode.KeptNames)
        && !episodes.Exists(other => other.Disturbs(episode) || episode.Disturbs(other));

    /// <summary>About how many imports the episode would add to the timeline.</summary>
    public int ImportsAddedBy(Episode episode) => ImportSlots(episode).Count(slot => !importSlots.Contains(slot));

    public void Add(Episode episode)
    {
        episodes.Add(episode);
        Load = Load.Add(episode.Load);
        keptNames.UnionWith(episode.KeptNames);
        importSlots.UnionWith(ImportSlots(episode));
    }

    /// <summary>Each shared import, by its time and by its place among the episode's imports of that time.</summary>
    private static IEnumerable<(DateTimeOffset, int)> ImportSlots(Episode episode) =>
        episode
            .Moves.Where(move => move.Kind == MoveKind.Import)
            .GroupBy(move => move.At)
            .SelectMany(due => due.Select((_, place) => (due.Key, place)));

    /// <summary>Merges the moves of all episodes. Those of one episode keep their order.</summary>
    private IEnumerable<Turn> Turns()
    {
        var queues = episodes.ConvertAll(episode => (Episode: episode, Moves: new Queue<Move>(episode.Moves)));
        while (queues.FindAll(queue => queue.Moves.Count > 0) is [_, ..] waiting)
        {
            var first = waiting.Min(queue => Rank(queue.Moves.Peek()));
            var due = waiting.FindAll(queue => Rank(queue.Moves.Peek()) == first);
            var kind = due[0].Moves.Peek().Kind;
            var taken = kind == MoveKind.ImportApart ? due[..1] : due;
            yield return new Turn(kind, first.At, taken.ConvertAll(queue => (queue.Episode, queue.Moves.Dequeue())));
        }
    }

    /// <summary>Questions wait for the imports that come apart, and so share one list, unless a date must pass quietly.</summary>
    private (DateTimeOffset At, int Order) Rank(Move move)
    {
        var comesFirst = move.Kind == MoveKind.ImportApart && !Kind.HasQuietPeriods;
        return (move.At, comesFirst ? -1 : (int)move.Kind);
    }
}

/// <summary>One import or restart of the equipment, or the questions that it is asked together.</summary>
/// <param name="At">Its simulated time, for a receiver with <c>clock</c>.</param>
internal sealed record Turn(MoveKind Kind, DateTimeOffset At, IReadOnlyList<(Episode Episode, Move Move)> Moves)
{
    /// <summary>The real time that has to pass before it.</summary>
    public TimeSpan Pause =>
        Moves.SelectMany(part => part.Move.Imports).Select(import => import.Pause).DefaultIfEmpty().Max();

    /// <summary>Its questions, with those together that one request answers.</summary>
    public IEnumerable<IReadOnlyList<(Episode Episode, Question Question)>> Questions =>
        from part in Moves
        from question in part.Move.Requests.OfType<Question>()
        group (part.Episode, question) by (
            question.Operation,
            WireIds.Renamed(question.Content, part.Episode.Alias).ToJsonString()
        ) into alike
        select alike.ToList();
}
