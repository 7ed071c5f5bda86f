using System.Collections.Immutable;
using S124.Conformance.Core.Questions;

namespace S124.Conformance.Judging;

/// <summary>
/// The open questions as one imagined receiver reads them. A question is answered only when the history makes it
/// matter, so the judge weighs a handful of receivers and not every combination of every reading.
/// </summary>
internal sealed class Readings
{
    private readonly Decisions decisions;

    /// <summary>Each point that was given its first reading by default, with the answers that stood before.</summary>
    private readonly List<(Point Point, ImmutableDictionary<Point, string> Before)> guesses = [];

    private Readings(ImmutableDictionary<Point, string> taken, Decisions decisions)
    {
        Taken = taken;
        this.decisions = decisions;
    }

    public ImmutableDictionary<Point, string> Taken { get; private set; }

    /// <summary>
    /// Evaluates a function under every way of answering the questions that it asks and that are not answered yet.
    /// </summary>
    public static IEnumerable<(ImmutableDictionary<Point, string> Taken, T Value)> Explore<T>(
        ImmutableDictionary<Point, string> answered,
        Decisions decisions,
        Func<Readings, T> function
    )
    {
        var pending = new Queue<ImmutableDictionary<Point, string>>([answered]);
        while (pending.TryDequeue(out var start))
        {
            var readings = new Readings(start, decisions);
            var value = function(readings);
            yield return (readings.Taken, value);
            foreach (var (point, before) in readings.guesses)
            {
                var others = OpenQuestion.Named(point.Question).Readings.Skip(1).Where(other => !other.Fails);
                foreach (var other in others)
                {
                    pending.Enqueue(before.Add(point, other.Name));
                }
            }
        }
    }

    /// <summary>Whether this receiver takes that reading.</summary>
    /// <param name="facet">Names a side of the question that a receiver may answer apart from its other sides.</param>
    public bool Takes(QuestionReading reading, Facet facet = Facet.Whole)
    {
        var question = reading.Question;
        var point = new Point(question, facet);
        var taken = decisions.Consult(question) ?? Taken.GetValueOrDefault(point);
        if (taken is null)
        {
            guesses.Add((point, Taken));
            taken = OpenQuestion.Named(question).Readings[0].Name;
            Taken = Taken.Add(point, taken);
        }

        return reading.Name == taken;
    }

    /// <summary>Whether the run takes this question for settled.</summary>
    public bool IsSettled(string question) => decisions.Settles(question);

    /// <summary>One facet of one question, which gets one answer.</summary>
    internal readonly record struct Point(string Question, Facet Facet);
}
