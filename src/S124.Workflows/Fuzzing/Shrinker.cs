using System.Diagnostics;
using S124.Adapters;
using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>Cuts a failing case down until nothing more can be taken from it.</summary>
/// <param name="stem">With the broken rule it makes the id of a shrunk case, so shards that meet one fault give it one id.</param>
internal sealed class Shrinker(CaseRunner runner, CaseSource source, string stem)
{
    /// <summary>Against an adapter that hangs, each try takes a whole timeout. The case is then reported as far as it got.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>Told of each try.</summary>
    public Action? Tried { get; init; }

    /// <summary>Whether to try no further for a symptom, and report its case as it stands.</summary>
    public required Func<Symptom, bool> GivesUp { get; init; }

    public Shrunk Shrink(Attempt first, Symptom symptom)
    {
        var (id, started) = (first.Result.Id, Stopwatch.GetTimestamp());
        var small = Reduce(first, symptom, started, attempt => attempt.Symptoms.Contains(symptom));

        // The judge cites the rule about whatever in the history might have misled a receiver. Where the same harm
        // comes without that part of the history, it was not the cause.
        if (symptom.Harm != Harm.Other)
        {
            small = Reduce(small, symptom, started, attempt => attempt.Symptoms.Any(Alike));
            symptom = small.Symptoms.Contains(symptom) ? symptom : small.Symptoms.First(Alike);
        }

        var broken = small.Showing(symptom);
        var named =
            $"{stem}-{string.Concat(symptom.Rule.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'))}";
        foreach (
            var fuzzCase in new[] { broken is null ? small.Case : small.Case.Stating(broken), small.Case }
                .Distinct()
                .TakeWhile(_ => !GivesUp(symptom))
        )
        {
            var feature = runner.Feature(source, fuzzCase, named, broken);
            var replay = runner.RunText(fuzzCase, named, feature);
            if (replay.Symptoms.Contains(symptom) && replay.Run.Overstatements.Count == 0)
            {
                return new Shrunk(symptom, replay, feature);
            }
        }

        const string Unsteady =
            "It did not fail again when it was repeated. Something may outlive 'reset', or depend on timing.";
        var result = GivesUp(symptom)
            ? small.Result
            : small.Result with
            {
                Reason = $"{small.Result.Reason} {Unsteady}".TrimStart(),
            };
        return new Shrunk(symptom, small with { Result = result }, runner.Feature(source, small.Case, id, broken));

        bool Alike(Symptom other) => (other.Outcome, other.Harm) == (symptom.Outcome, symptom.Harm);
    }

    private Attempt Reduce(Attempt best, Symptom symptom, long started, Func<Attempt, bool> fails)
    {
        Attempt before;
        do
        {
            // After a cut that works, the pass goes on from the same place, since those before it have just been tried.
            before = best;
            var place = 0;
            while (
                best.Case.Smaller().ElementAtOrDefault(place) is { } smaller
                && Stopwatch.GetElapsedTime(started) < Patience
                && !GivesUp(symptom)
            )
            {
                var attempt = smaller.IsSound ? runner.Run(source, smaller, best.Result.Id) : null;
                Tried?.Invoke();

                // Ctrl-C may have ended the adapter during this try.
                (best, place) =
                    attempt is not null && fails(attempt) && !GivesUp(symptom) ? (attempt, place) : (best, place + 1);
            }
        } while (!ReferenceEquals(before, best));

        return best;
    }
}

/// <summary>A failure at its smallest, and the text of the feature file that replays it.</summary>
internal sealed record Shrunk(Symptom Symptom, Attempt Attempt, string Feature)
{
    public string Id => Attempt.Result.Id;

    /// <summary>The feature file and the data that it names, by their paths in the output folder.</summary>
    public IEnumerable<FileContent> Files =>
        [
            new FileContent($"{Id}.feature", System.Text.Encoding.UTF8.GetBytes(Feature)),
            .. Attempt.Run.Scenario.Generated,
        ];
}
