using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;
using S124.Workflows.Certifying;

namespace S124.Cli.Output;

/// <summary>Says what <c>s124 verify</c> confirmed, and what it could not.</summary>
internal sealed class VerificationOutput(Terminal terminal)
{
    private const int MostLines = 20;

    public void PrintMismatch(string mismatch) =>
        terminal.Out.WriteLine(
            $"{terminal.Paint("The declaration does not match.", Outcome.Failed)} {Visible.Text(mismatch)}"
        );

    public void PrintFindings(Verification verification, Claim claim, RunResults run, bool checkedTrust)
    {
        if (verification.IsOfAnotherRelease)
        {
            PrintAnotherRelease(run.Suite);
        }
        else
        {
            Say($"The declaration matches its results and suite {run.Suite.Version}.", Outcome.Passed);
        }

        var vendor = claim.Vendor ?? "An unnamed party";
        Say($"{vendor} declares that {run.Implementation.Title()} conforms in: {string.Join(", ", claim.Profiles)}.");
        PrintSummary(run, claim);
        Say(
            (verification.Signer, checkedTrust) switch
            {
                (null, _) =>
                    "It is not signed. This is no proof against forgery: whoever holds the results can write both files.",
                (_, true) => $"It is signed by '{verification.Signer}', for whom a certificate of --trust vouches.",
                (_, false) =>
                    $"It is signed in the name of '{verification.Signer}'. Anyone can make such a key, so give --trust.",
            }
        );
    }

    public void PrintSummary(RunResults run, Claim claim)
    {
        foreach (var (heading, lines) in DeclarationSummary.Of(run, claim))
        {
            Say(lines is [var only] ? $"  {heading}: {only}" : $"  {heading}:\n    {string.Join("\n    ", lines)}");
        }
    }

    public void PrintHowToRepeat(RunResults run)
    {
        Say(
            "To test the product yourself, give 'verify' its adapter. The results name this command, so read it first:"
        );
        Say($"  {run.Run.Command}");
    }

    public void PrintRepetition(RepeatedRun repeated)
    {
        var compared = Wording.Count(repeated.Compared, "scenario");
        if (repeated.Differences.Count == 0)
        {
            Say($"The suite ran again, and the outcomes of {compared} are the declared ones.", Outcome.Passed);
            return;
        }

        var differences = Wording.Count(repeated.Differences.Count, "difference");
        Say($"The suite ran again, and the outcomes are not the declared ones: {differences}.", Outcome.Failed);
        foreach (var difference in repeated.Differences.Take(MostLines))
        {
            Say($"  {difference}");
        }

        if (repeated.Differences.Count > MostLines)
        {
            Say($"  and {repeated.Differences.Count - MostLines} more");
        }
    }

    private void PrintAnotherRelease(SuiteInfo suite)
    {
        Say(
            $"The declaration is confirmed only in part: it is of another release (suite {suite.Version}, "
                + $"digest {suite.Digest}).",
            Outcome.Warned
        );
        Say(
            "Confirmed: these are its results, they do not contradict themselves, and they bear out its first sentence."
        );
        Say(
            "Not confirmed: that they hold every scenario of that release, that the rest of the page is unchanged, "
                + "and that the product conforms by this release. That release can check the first two."
        );
    }

    private void Say(string text) => terminal.Out.WriteLine(Visible.Text(text));

    private void Say(string text, Outcome colour) => terminal.Out.WriteLine(terminal.Paint(Visible.Text(text), colour));
}
