using System.Buffers.Text;
using System.Security.Cryptography;
using S124.Reports;
using S124.Results;

namespace S124.Workflows.Certifying;

/// <summary>
/// Finds where results say two things that cannot both be true. No run writes such a file, so it was edited or damaged.
/// </summary>
internal static class Contradictions
{
    /// <summary>The first contradiction as a sentence, or null.</summary>
    public static string? FirstIn(RunResults results)
    {
        var found = InScenarios(results).Concat(InVerdicts(results)).Concat(InRun(results)).Concat(InFiles(results));
        return found
            .Select(what => $"The results contradict themselves: {what}. Run the suite again.")
            .FirstOrDefault();
    }

    private static IEnumerable<string> InScenarios(RunResults results)
    {
        HashSet<string> seen = [];
        foreach (var scenario in results.Scenarios)
        {
            if (!seen.Add(scenario.Id))
            {
                yield return $"{scenario.Id} is listed twice";
            }

            if (InScenario(scenario, results) is { } what)
            {
                yield return $"{scenario.Id} has the outcome '{scenario.Outcome.Name()}', but {what}";
            }

            foreach (var assertion in scenario.Assertions)
            {
                if (InAssertion(assertion, scenario) is { } flaw)
                {
                    yield return $"in {scenario.Id}, '{assertion.Rule}' is '{assertion.Outcome.Name()}', but {flaw}";
                }
            }
        }
    }

    private static string? InScenario(ScenarioResult scenario, RunResults results)
    {
        var worst = scenario.Assertions.Select(assertion => assertion.Outcome).DefaultIfEmpty(Outcome.Skipped).Max();
        var wasJudged = scenario.Assertions.Count > 0;
        var checkpoints = scenario.Exhibits?.Timeline?.Checkpoints ?? [];
        return scenario.Outcome switch
        {
            Outcome.Error => null,
            not Outcome.Skipped when !wasJudged => "nothing in it was judged",
            _ when scenario.Outcome != worst => $"its assertions give '{worst.Name()}'",
            _ when wasJudged && !results.Implementation.Roles.Contains(scenario.Role) =>
                $"the role '{scenario.Role}' is not declared",
            _ when scenario.Scopes is { } scopes
                    && !scopes.ToHashSet().SetEquals(results.Implementation.Scopes ?? []) =>
                "its scopes are not the declared ones",

            // In a run by hand, the reason holds the tester's notes.
            _ when wasJudged && scenario.Reason is not null && results.Run.Observed is null =>
                "it gives the reason of an adapter error",
            Outcome.Passed when checkpoints.Any(checkpoint => checkpoint.Wrong.Count > 0) =>
                "its timeline marks a warning as wrong",
            _ => null,
        };
    }

    private static string? InAssertion(Assertion assertion, ScenarioResult scenario) =>
        assertion switch
        {
            { Outcome: Outcome.Passed or Outcome.Open or Outcome.Skipped, Harm: not null } => "it names a harm",
            { Outcome: Outcome.Passed, Statement: not null } => "it states the rule that was not met",
            { Outcome: Outcome.Open } when scenario.Reading is null => "no reading is recorded",
            { Outcome: Outcome.Warned, Level: Level.Must } when scenario.Reading is null => "a broken \"must\" fails",
            { Outcome: Outcome.Failed, Level: Level.Should } when scenario.Reading is null =>
                "a broken \"should\" is warned",
            _ => null,
        };

    private static IEnumerable<string> InVerdicts(RunResults results)
    {
        var given = ProfileVerdict.Of(results.Scenarios, results.Run.LeftOut, results.Requirements);
        var stated = results.Verdicts.ToLookup(verdict => verdict.Profile);
        foreach (var verdict in given)
        {
            if (stated[verdict.Profile].ToList() is not [var one])
            {
                yield return $"'{verdict.Profile}' was run, and does not have exactly one verdict";
            }
            else if (one.Verdict != verdict.Verdict)
            {
                yield return $"'{verdict.Profile}' has the verdict '{one.Verdict.Name()}', "
                    + $"but its scenarios and answers give '{verdict.Verdict.Name()}'";
            }
            else if (!Details(one).SequenceEqual(Details(verdict)))
            {
                yield return $"the counts or lists in the verdict of '{verdict.Profile}' are not those of its scenarios";
            }
        }

        foreach (var profile in stated.Select(same => same.Key).Except(given.Select(verdict => verdict.Profile)))
        {
            yield return $"'{profile}' has a verdict, and no scenario";
        }
    }

    private static IEnumerable<string> Details(ProfileVerdict verdict)
    {
        IEnumerable<string>?[] lists =
        [
            [$"{verdict.Provisional}"],
            verdict.Counts.OrderBy(count => count.Key).Select(count => $"{count.Key}={count.Value}"),
            verdict.Skipped,
            verdict.LeftOut,
            verdict.Unanswered,
            verdict.Unmet,
            verdict.Attested,
            verdict.Scopes,
        ];
        return lists.Select(list => string.Join(' ', list ?? []));
    }

    private static IEnumerable<string> InRun(RunResults results)
    {
        if (results.Run is { Complete: true, Stopped: not null })
        {
            yield return "the run is complete, but gives a reason why it stopped";
        }

        var wrong = results.Scenarios.Where(scenario => scenario.Outcome >= Outcome.Failed);
        var known = (results.Run.Baseline?.Known ?? []).Select(remark => remark.Id);
        foreach (var id in known.Except(wrong.Select(scenario => scenario.Id)))
        {
            yield return $"{id} is marked as a known failure, and does not fail";
        }
    }

    private static IEnumerable<string> InFiles(RunResults results)
    {
        var sent = results.Scenarios.SelectMany(scenario => scenario.Steps).SelectMany(step => step.Sent ?? []);
        foreach (var file in sent.DistinctBy(file => file.Hash))
        {
            if (!results.Datasets.TryGetValue(file.Hash, out var stored) || !HasHash(stored, file.Hash))
            {
                yield return $"the file {file.Path} that was sent is absent, or does not have its SHA-256";
            }
        }
    }

    private static bool HasHash(StoredFile file, string hash) =>
        Base64.IsValid(file.Base64 ?? "") && Convert.ToHexStringLower(SHA256.HashData(file.ToBytes())) == hash;
}
