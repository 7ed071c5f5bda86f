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
    private const int MostMebibytes = 32;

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
            "Check that a declaration matches its results and this suite.\n"
                + "Example: s124 verify declaration.html results.json"
        )
        {
            declaration,
            results,
        };
        command.SetAction(Verify);
        return command;
    }

    private int Verify(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(declaration);
        var page = File.ReadAllText(UserFile.Within(path, MostMebibytes, "a declaration"));
        if (Claim.In(page) is not { } claim)
        {
            throw new UsageException(
                $"{path} is not a declaration.html as 's124 declare' writes it. "
                    + "A PDF cannot be checked: compare its digests with the page's."
            );
        }

        var besideThePage = Path.Combine(Path.GetDirectoryName(path) ?? "", OutputFolder.ResultsFile);
        var resultsPath = parsed.GetValue(results) ?? besideThePage;
        var run = ResultsJson.Read(resultsPath);
        if (SelfDeclaration.Mismatch(page, claim, run, SelfDeclaration.Digest(resultsPath)) is { } mismatch)
        {
            var verdict = terminal.Paint("The declaration does not match.", Outcome.Failed);
            terminal.Out.WriteLine($"{verdict} {Visible.Text(mismatch)}");
            return ExitCodes.Failure;
        }

        PrintMatch(claim, run);
        return ExitCodes.Success;
    }

    private void PrintMatch(Claim claim, RunResults run)
    {
        var verdict = $"The declaration matches its results and suite {run.Suite.Version}.";
        var vendor = claim.Vendor ?? "An unnamed party";
        var profiles = string.Join(", ", claim.Profiles);
        var statement = $"{vendor} declares that {run.Implementation.Title()} conforms in: {profiles}.";
        terminal.Out.WriteLine(terminal.Paint(verdict, Outcome.Passed));
        terminal.Out.WriteLine(Visible.Text(statement));
        terminal.Out.WriteLine("This is no proof against forgery: whoever holds the results can write both files.");
        terminal.Out.WriteLine("To be sure, repeat the run. The command comes from the results, so read it first:");
        terminal.Out.WriteLine($"  {Visible.Text(run.Run.Command)}");
    }
}
