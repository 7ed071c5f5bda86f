using System.CommandLine;
using S124.Cli.Output;
using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;
using S124.Workflows;
using S124.Workflows.Certifying;

namespace S124.Cli.Commands;

/// <summary><c>s124 verify</c>: whether a declaration is the one that its results and this suite give.</summary>
internal sealed class VerifyCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string> declaration = new("DECLARATION.html")
    {
        Description = "The page that 's124 declare' wrote.",
    };
    private readonly Argument<string?> results = new("RESULTS.json")
    {
        Description = "Its results. The default is the results.json beside it.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public string Name => "verify";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Check that a declaration matches its results and this suite.\nExample: s124 verify declaration.html results.json"
        )
        {
            declaration,
            results,
        };
        command.SetAction(Verify);
        return command;
    }

    /// <summary>The page is made again and compared whole, so that a change to any word of it shows.</summary>
    private static string? Mismatch(string page, Claim claim, RunResults run, string digest)
    {
        if (digest != claim.ResultsDigest)
        {
            return $"It was made from results with the SHA-256 {claim.ResultsDigest}, and these have {digest}.";
        }

        if (
            claim
                .Profiles.Select(profile => Eligibility.Objection(run, profile))
                .Prepend(Eligibility.Objection(run))
                .OfType<string>()
                .FirstOrDefault() is
            { } objection
        )
        {
            return objection;
        }

        var (found, wanted) = (Plain(page), Plain(DeclarationPage.Render(run, claim)));
        return found == wanted
            ? null
            : $"Line {found.AsSpan(0, found.AsSpan().CommonPrefixLength(wanted)).Count('\n') + 1} is not what these results give.";

        // Mail and version control change line endings.
        static string Plain(string text) => text.ReplaceLineEndings("\n").TrimEnd();
    }

    private int Verify(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(declaration);
        var page = File.ReadAllText(UserFile.Within(path, 32, "a declaration"));
        var claim = Claim.In(page)
            ?? throw new UsageException(
                $"{path} is not a declaration.html as 's124 declare' writes it. A PDF cannot be checked: compare its digests with the page's."
            );
        var resultsPath = parsed.GetValue(results) ?? Path.Combine(Path.GetDirectoryName(path) ?? "", "results.json");
        var run = ResultsJson.Read(resultsPath);
        if (Mismatch(page, claim, run, DeclareCommand.Digest(resultsPath)) is { } mismatch)
        {
            terminal.Out.WriteLine(
                $"{terminal.Paint("The declaration does not match.", Outcome.Failed)} {Visible.Text(mismatch)}"
            );
            return ExitCodes.Failure;
        }

        terminal.Out.WriteLine(
            terminal.Paint($"The declaration matches its results and suite {run.Suite.Version}.", Outcome.Passed)
        );
        terminal.Out.WriteLine(
            Visible.Text(
                $"{claim.Vendor ?? "An unnamed party"} declares that {run.Implementation.Title()} conforms in: {string.Join(", ", claim.Profiles)}."
            )
        );
        terminal.Out.WriteLine("This is no proof against forgery: whoever holds the results can write both files.");
        terminal.Out.WriteLine(
            $"To be sure, repeat the run. The command comes from the results, so read it first:\n  {Visible.Text(run.Run.Command)}"
        );
        return ExitCodes.Success;
    }
}
