using System.Security.Cryptography.X509Certificates;
using S124.Conformance.Core.Questions;
using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;

namespace S124.Workflows.Certifying;

/// <summary>What a check of a declaration against its results found.</summary>
/// <param name="Mismatch">Why the declaration is false, changed or not trusted. Null where nothing is wrong.</param>
/// <param name="IsOfAnotherRelease">
/// Whether another release made it, so that neither its list of scenarios nor its whole page could be checked.
/// </param>
/// <param name="Signer">The subject of the certificate whose key signed the page, if one did.</param>
internal sealed record Verification(string? Mismatch, bool IsOfAnotherRelease = false, string? Signer = null)
{
    /// <param name="file">The text of <c>declaration.html</c>.</param>
    /// <param name="trusted">If these are given, one has to vouch for the signer.</param>
    public static Verification Of(
        string file,
        Claim claim,
        RunResults run,
        string resultsDigest,
        X509Certificate2Collection? trusted,
        DateTimeOffset now
    )
    {
        if (resultsDigest != claim.ResultsDigest)
        {
            return new(
                $"It was made from results with the SHA-256 {claim.ResultsDigest}, and these have {resultsDigest}."
            );
        }

        string page;
        DeclarationSignature? signature;
        try
        {
            (page, signature) = DeclarationSignature.Split(file);
        }
        catch (InvalidDataException damage)
        {
            return new(damage.Message);
        }

        var isOfAnotherRelease = claim.Form != Claim.CurrentForm || !Eligibility.IsOfThisSuite(run);
        var mismatch = SignatureMismatch(page, claim, signature)
            ?? Distrust(signature, trusted, now)
            ?? (isOfAnotherRelease ? StatementMismatch(page, claim, run) : PageMismatch(page, claim, run));
        return new Verification(mismatch, isOfAnotherRelease, signature?.Signer.Subject);
    }

    private static string? SignatureMismatch(string page, Claim claim, DeclarationSignature? signature) =>
        signature switch
        {
            null when claim.Signer is not null => $"It says that '{claim.Signer}' signed it, and has no signature.",
            null => null,
            _ when !signature.Covers(page) => "The page was changed after it was signed.",
            _ when signature.Signer.Subject != claim.Signer =>
                $"It is signed by '{signature.Signer.Subject}', whom the page does not name as its signer.",
            _ => null,
        };

    private static string? Distrust(
        DeclarationSignature? signature,
        X509Certificate2Collection? trusted,
        DateTimeOffset now
    )
    {
        if (trusted is null)
        {
            return null;
        }

        return signature is null
            ? "It is not signed, and --trust needs a signature."
            : signature.Distrust(trusted, now);
    }

    /// <summary>The page is made again and compared whole, so that a change to any word shows.</summary>
    private static string? PageMismatch(string page, Claim claim, RunResults run)
    {
        var objections = SelfDeclaration.Choose(run, claim.Profiles).Objections;
        if (objections.Count > 0)
        {
            return objections[0];
        }

        var wanted = DeclarationSignature.Plain(DeclarationPage.Render(run, claim, OpenQuestion.Texts));
        if (page == wanted)
        {
            return null;
        }

        var firstDifference = page.AsSpan().CommonPrefixLength(wanted);
        var line = page.AsSpan(0, firstDifference).Count('\n') + 1;
        return $"Line {line} is not what these results give.";
    }

    /// <summary>All that can be checked without the release that made the page.</summary>
    private static string? StatementMismatch(string page, Claim claim, RunResults run)
    {
        if ((Eligibility.ObjectionInAnyRelease(run) ?? Contradictions.FirstIn(run)) is { } objection)
        {
            return objection;
        }

        foreach (var profile in claim.Profiles)
        {
            var verdict = run.Verdicts.FirstOrDefault(verdict => verdict.Profile == profile);
            if (verdict is not { Verdict: Verdict.Conforms, Provisional: false })
            {
                return $"It claims '{profile}', and its results do not show that this conforms.";
            }
        }

        var sentence = DeclarationPage.Sentence(run, claim).ToString();
        return page.Contains(sentence, StringComparison.Ordinal)
            ? null
            : $"Its first sentence is not the claim of {run.Implementation.Title()} that these results give.";
    }
}
