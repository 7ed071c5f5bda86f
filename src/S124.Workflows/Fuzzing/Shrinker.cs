using System.Diagnostics;
using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>Cuts a failing case down until nothing more can be taken from it.</summary>
/// <param name="stem">
/// The id of a shrunk case is this stem and the broken rule, so all shards give one fault the same id.
/// </param>
internal sealed class Shrinker(CaseRunner runner, CaseSource source, string stem)
{
    /// <summary>
    /// Against an adapter that hangs, each try takes a whole timeout. The case is then reported as far as it got.
    /// </summary>
    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(1);

    /// <summary>Called after each try.</summary>
    public Action? Tried { get; init; }

    /// <summary>Whether to try no further for a symptom, and report its case as it stands.</summary>
    public required Func<Symptom, bool> GivesUp { get; init; }

    public Shrunk Shrink(Attempt first, Symptom symptom)
    {
        var id = first.Result.Id;
        var started = Stopwatch.GetTimestamp();
        var small = Reduce(first, symptom, started, attempt => attempt.Symptoms.Contains(symptom));

        // The judge cites the rule about whatever in the history might have misled a receiver. Where the same harm
        // comes without that part of the history, it was not the cause.
        if (symptom.Harm != Harm.Other)
        {
            small = Reduce(small, symptom, started, attempt => attempt.Symptoms.Any(Alike));
            symptom = small.Symptoms.Contains(symptom) ? symptom : small.Symptoms.First(Alike);
        }

        var broken = small.Showing(symptom);
        var ruleInId = string.Concat(symptom.Rule.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
        var shrunkId = $"{stem}-{ruleInId}";
        var withClaim = broken is null ? small.Case : small.Case.Stating(broken);
        FuzzCase[] candidates = [withClaim, small.Case];
        foreach (var fuzzCase in candidates.Distinct().TakeWhile(_ => !GivesUp(symptom)))
        {
            var feature = runner.Feature(source, fuzzCase, shrunkId, broken);
            var replay = runner.RunText(fuzzCase, shrunkId, feature);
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
                && Stopwatch.GetElapsedTime(started) < TimeLimit
                && !GivesUp(symptom)
            )
            {
                var attempt = smaller.IsSound ? runner.Run(source, smaller, best.Result.Id) : null;
                Tried?.Invoke();

                // Ctrl-C may have ended the adapter during this try.
                if (attempt is not null && fails(attempt) && !GivesUp(symptom))
                {
                    best = attempt;
                }
                else
                {
                    place++;
                }
            }
        } while (!ReferenceEquals(before, best));

        return best;
    }
}
