using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Voyages;

/// <summary>
/// Where the ship is. It is in every region until the scenario says otherwise, and hears what is issued there.
/// </summary>
internal sealed class Ship(
    IssueLog issueLog,
    DatasetComposer composer,
    MessageSpecReader specReader,
    ReceiverLink link,
    VoyageClock clock
)
{
    private readonly List<Absence> absences = [];
    private readonly Dictionary<Series, int> away = [];
    private Series? lastEntered;

    public IReadOnlyList<Absence> Absences => absences;

    /// <summary>The region that a step means when it names none: the one last entered, or the only one.</summary>
    public Series Region =>
        lastEntered ?? Only([.. issueLog.AllSeries], "Name the series: it is not clear which one is meant.");

    /// <summary>Has a coordinator issue a message, which the ship gets unless it is elsewhere or misses it.</summary>
    public Message Issue(MessageSpec spec, bool missed = false) => IssueTogether([spec], missed)[0];

    /// <summary>The same for several messages, which come in one delivery.</summary>
    public List<Message> IssueTogether(IEnumerable<MessageSpec> specs, bool missed)
    {
        var messages = new List<Message>();
        foreach (var spec in specs)
        {
            var message = composer.Compose(spec);
            issueLog.Add(message);
            messages.Add(message);
        }

        var heard = messages.FindAll(message => !missed && !away.ContainsKey(message.Name.Series));
        if (heard.Count > 0)
        {
            link.Deliver(heard);
        }

        return messages;
    }

    /// <summary>Has a coordinator issue a true bulletin under its next number.</summary>
    public Message IssueBulletin(Series series, bool missed = false) =>
        Issue(specReader.Bulletin(new MessageSpec(issueLog.Next(series, clock.Now.Year), clock.Now)), missed);

    public void Leave(Series series, DateTimeOffset? at)
    {
        if (!away.TryAdd(series, absences.Count))
        {
            throw new ScenarioException($"The ship is already outside {series.Label}.");
        }

        absences.Add(new Absence(series.Label, at));
    }

    public void Enter(Series? series)
    {
        series ??= Only([.. away.Keys], "Name the region that the ship enters: it is not outside exactly one.");
        if (!away.Remove(series, out var index))
        {
            throw new ScenarioException(
                $"The ship is already inside {series.Label}. Have it start outside, or leave first."
            );
        }

        absences[index] = absences[index] with { To = clock.Now };
        lastEntered = series;
    }

    private static Series Only(List<Series> candidates, string otherwise) =>
        candidates is [var only] ? only : throw new ScenarioException(otherwise);
}
