using System.Security.Cryptography;
using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;

namespace S124.Workflows.Certifying;

/// <summary>Works out what a vendor may declare from a run, and checks a declaration against its run.</summary>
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
        if (Eligibility.Objection(run) is { } objectionToRun)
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
    /// Why a page is not the declaration that its results give, or null. The page is made again and compared whole,
    /// so that a change to any word shows.
    /// </summary>
    public static string? Mismatch(string page, Claim claim, RunResults run, string resultsDigest)
    {
        if (resultsDigest != claim.ResultsDigest)
        {
            return $"It was made from results with the SHA-256 {claim.ResultsDigest}, and these have {resultsDigest}.";
        }

        var objectionsToProfiles = claim.Profiles.Select(profile => Eligibility.Objection(run, profile));
        var objection = Eligibility.Objection(run) ?? objectionsToProfiles.OfType<string>().FirstOrDefault();
        if (objection is not null)
        {
            return objection;
        }

        var found = WithPlainLineEndings(page);
        var wanted = WithPlainLineEndings(DeclarationPage.Render(run, claim));
        if (found == wanted)
        {
            return null;
        }

        var firstDifference = found.AsSpan().CommonPrefixLength(wanted);
        var line = found.AsSpan(0, firstDifference).Count('\n') + 1;
        return $"Line {line} is not what these results give.";
    }

    private static IEnumerable<string> Tested(RunResults run) =>
        Eligibility.Profiles.Intersect(run.Verdicts.Where(run.Concerns).Select(verdict => verdict.Profile));

    /// <summary>Mail and version control change line endings.</summary>
    private static string WithPlainLineEndings(string text) => text.ReplaceLineEndings("\n").TrimEnd();
}

/// <param name="Profiles">Empty where no declaration may be written.</param>
/// <param name="Objections">Why the run, or each profile that is left out, cannot be declared.</param>
internal sealed record DeclarableProfiles(IReadOnlyList<string> Profiles, IReadOnlyList<string> Objections);
