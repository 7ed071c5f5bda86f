using System.CommandLine;
using S124.Adapters.Clients;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Running;
using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.Certifying;

namespace S124.Cli.Commands;

/// <summary><c>s124 verify</c>: whether a declaration is the one that its results and this suite give.</summary>
internal sealed class VerifyCommand(Terminal terminal, TimeProvider time) : ICliCommand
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
    private readonly Option<string> trust = new("--trust")
    {
        HelpName = "FILE",
        Description = "Demand a signature for which one of these certificates (PEM or DER) vouches.",
    };
    private readonly Option<string> authority = new("--authority")
    {
        HelpName = "DIR",
        Description = "With an adapter: the test authority that signs exchange sets, as for 's124 run'.",
    };
    private readonly AdapterOptions adapter = new();
    private readonly JobsOption jobs = new();

    public string Name => "verify";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Check that a declaration matches its results and this suite. With an adapter, run the suite again.\n"
                + "Example: s124 verify declaration.html results.json"
        )
        {
            declaration,
            results,
            trust,
        };
        command.AddAll(adapter.All);
        command.AddAll(jobs.Option, authority);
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
        var trusted = CertificateOptions.Certificates(parsed, trust);
        var connect = Connector(parsed);
        var digest = SelfDeclaration.Digest(resultsPath);
        var verification = Verification.Of(page, claim, run, digest, trusted, time.GetUtcNow());
        var printer = new VerificationOutput(terminal);
        if (verification.Mismatch is { } mismatch)
        {
            printer.PrintMismatch(mismatch);
            return ExitCodes.Failure;
        }

        printer.PrintFindings(verification, claim, run, checkedTrust: trusted is not null);
        if (connect is null)
        {
            printer.PrintHowToRepeat(run);
            return ExitCodes.For(passed: !verification.IsOfAnotherRelease);
        }

        var repeated = RepeatedRun.Of(run, claim, RunAgain(parsed, connect));
        printer.PrintRepetition(repeated);
        return ExitCodes.For(passed: !verification.IsOfAnotherRelease && repeated.Differences.Count == 0);
    }

    /// <summary>Null where the user names no adapter. The command in the results is never run.</summary>
    private Func<IAdapterConnection>? Connector(ParseResult parsed)
    {
        if (adapter.NamesOne(parsed))
        {
            return adapter.Connector(parsed);
        }

        Option[] needAnAdapter = [.. adapter.All, jobs.Option, authority];
        return needAnAdapter.FirstOrDefault(parsed.Has) is { } flag
            ? throw new UsageException($"{flag.Name} needs an adapter, such as --stdio COMMAND.")
            : null;
    }

    private RunResults RunAgain(ParseResult parsed, Func<IAdapterConnection> connect)
    {
        using var interruption = terminal.WatchForInterruption();
        using var progress = new Progress(terminal, time);
        var done = 0;
        var settings = new RunSettings
        {
            Jobs = jobs.Read(parsed, adapter),
            AllowsJobs = hello => adapter.AllowsParallel(parsed, hello),
            Authority = parsed.GetValue(authority) is { } keptIn ? TestAuthority.Keep(keptIn) : null,
            Cancellation = interruption.Token,
            Finished = (_, _) =>
            {
                done++;
                progress.Show(() => $"{done} scenarios");
            },
        };
        var repeated = SuiteRunner.Run(connect, settings);
        return repeated.Run.Complete ? repeated : throw new UsageException(Wording.Incomplete(repeated.Run));
    }
}
