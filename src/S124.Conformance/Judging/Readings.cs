using System.Collections.Immutable;
using S124.Conformance.Core.Questions;

namespace S124.Conformance.Judging;

/// <summary>
/// The open questions as one imagined receiver reads them. A question is answered only when the history makes it
/// matter, so the judge weighs a handful of receivers and not every combination of every reading.
/// </summary>
internal sealed class Readings(Decisions decisions)
{
    /// <summary>Each point that was given its first reading by default, with the answers that stood before.</summary>
    private readonly List<(Point Point, ImmutableDictionary<Point, string> Before)> guesses = [];

    /// <summary>What the present receiver was asked, in order.</summary>
    private readonly List<Answer> answers = [];

    public ImmutableDictionary<Point, string> Taken { get; private set; } = ImmutableDictionary<Point, string>.Empty;

    /// <summary>
    /// Evaluates a function under every way of answering the questions that it asks and that are not answered yet.
    /// This object stands for each of those receivers in turn.
    /// </summary>
    public IEnumerable<(ImmutableDictionary<Point, string> Taken, T Value)> Explore<T>(
        ImmutableDictionary<Point, string> answered,
        Func<T> function
    )
    {
        var pending = new Queue<ImmutableDictionary<Point, string>>([answered]);
        while (pending.TryDequeue(out var start))
        {
            Taken = start;
            guesses.Clear();
            answers.Clear();
            var value = function();
            yield return (Taken, value);
            foreach (var (point, before) in guesses)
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
    /// <param name="occasion">Numbers the events for each of which a receiver may answer anew.</param>
    public bool Takes(QuestionReading reading, Facet facet = Facet.Whole, int occasion = 0)
    {
        var question = reading.Question;
        var point = new Point(question, facet, occasion);
        var taken = decisions.Consult(question) ?? Taken.GetValueOrDefault(point);
        if (taken is null)
        {
            guesses.Add((point, Taken));
            taken = OpenQuestion.Named(question).Readings[0].Name;
            Taken = Taken.Add(point, taken);
        }

        var isTaken = reading.Name == taken;
        answers.Add(new Answer(reading, facet, isTaken));
        return isTaken;
    }

    /// <summary>
    /// The value of a function, which is evaluated only if no earlier receiver gave the same answers to its questions.
    /// Those questions are asked again in their order, so a recalled value raises what an evaluation would raise.
    /// </summary>
    /// <param name="known">The values that the function has had for this argument.</param>
    public T Recall<TArgument, T>(ref Known<T>? known, TArgument argument, Func<TArgument, T> function)
    {
        for (var earlier = known; earlier is not null; earlier = earlier.Next)
        {
            if (AnswersAlike(earlier.Answers))
            {
                return earlier.Value;
            }
        }

        var start = answers.Count;
        var value = function(argument);
        Answer[] given = answers.Count == start ? [] : [.. answers.Skip(start).Distinct()];
        known = new Known<T>(given, value, known);
        return value;
    }

    /// <summary>Whether the run takes this question for settled.</summary>
    public bool IsSettled(string question) => decisions.Settles(question);

    private bool AnswersAlike(Answer[] earlier)
    {
        foreach (var answer in earlier)
        {
            if (Takes(answer.Reading, answer.Facet) != answer.IsTaken)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a receiver takes one reading.</summary>
    internal readonly record struct Answer(QuestionReading Reading, Facet Facet, bool IsTaken);

    /// <summary>A value that holds for every receiver with these answers, and the values for other answers.</summary>
    internal sealed record Known<T>(Answer[] Answers, T Value, Known<T>? Next);

    /// <summary>One facet of one question, which gets one answer.</summary>
    internal readonly record struct Point(string Question, Facet Facet, int Occasion = 0);
}
