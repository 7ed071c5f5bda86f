using System.Security.Cryptography;
using S124.Conformance;
using S124.Reports;
using S124.Results;

namespace S124.Workflows.Certifying;

/// <summary>Works out what a vendor may declare from a run.</summary>
internal static class SelfDeclaration
{
    /// <summary>The SHA-256 by which a declaration names its results file.</summary>
    public static string Digest(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    /// <param name="named">The profiles that all have to conform. With none, each that conforms is declared.</param>
    public static DeclarableProfiles Choose(RunResults run, IReadOnlyList<string> named)
    {
        var objectionToRun = Eligibility.Objection(run) ?? Contradictions.FirstIn(run) ?? Omission(run);
        if (objectionToRun is not null)
        {
            return new DeclarableProfiles(Profiles: [], Objections: [objectionToRun]);
        }

        List<string> conforming = [];
        List<string> objections = [];
        foreach (var profile in named.Count > 0 ? named : Tested(run))
        {
            if (Eligibility.Objection(run, profile) is { } objection)
            {
                objections.Add(objection);
            }
            else
            {
                conforming.Add(profile);
            }
        }

        var refusesANamedProfile = named.Count > 0 && objections.Count > 0;
        return new DeclarableProfiles(refusesANamedProfile ? [] : conforming, objections);
    }

    /// <summary>
    /// The page also tells of the profiles that are not claimed, so their scenarios have to be all there, and count
    /// as the suite counts them. Only an answer sheet may leave some out.
    /// </summary>
    private static string? Omission(RunResults run)
    {
        var results = run.Scenarios.ToDictionary(result => result.Id);
        foreach (var scenario in BuiltInSuite.BuiltIn)
        {
            if (results.TryGetValue(scenario.Id, out var result))
            {
                var countsAlike =
                    result.Profiles.SequenceEqual(scenario.Profiles)
                    && result.Provisional == scenario.Provisional
                    && result.Tags.SequenceEqual(scenario.Tags);
                if (!countsAlike)
                {
                    return $"The results give {scenario.Id} other profiles or tags than the suite does.";
                }
            }
            else if (run.Run.Observed is null)
            {
                return $"The results contradict themselves: they are of a whole run, and lack {scenario.Id}.";
            }
        }

        return null;
    }

    private static IEnumerable<string> Tested(RunResults run) =>
        Eligibility.Profiles.Intersect(run.Verdicts.Where(run.Concerns).Select(verdict => verdict.Profile));
}

/// <param name="Profiles">Empty where no declaration may be written.</param>
/// <param name="Objections">Why the run, or each profile that is left out, cannot be declared.</param>
internal sealed record DeclarableProfiles(IReadOnlyList<string> Profiles, IReadOnlyList<string> Objections);
