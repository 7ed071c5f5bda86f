using System.CommandLine;
using S124.Checks;
using S124.Checks.Files;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Inputs;
using S124.Reports;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.Validating;

namespace S124.Cli.Commands;

/// <summary><c>s124 validate</c>: every check, on files and folders.</summary>
internal sealed class ValidateCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Datasets, exchange sets, or folders of them.",
    };
    private readonly FormatOption format = new(
        "json prints the validate reply of the adapter protocol.",
        "text",
        "json"
    );
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Write an HTML report, index.html, there as well.",
    };
    private readonly Option<string> catalogue = new("--feature-catalogue")
    {
        HelpName = "FILE",
        Description = "Use this feature catalogue in place of the built-in ones of S-124 and S-412.",
    };
    private readonly Option<string> schemas = new("--schemas")
    {
        HelpName = "DIR",
        Description = "Also validate against the XML schemas in this folder, offline.",
    };
    private readonly Option<string[]> trust = new("--trust")
    {
        HelpName = "FILE",
        Description = "A root certificate for the signatures of exchange sets. May be repeated.",
    };
    private readonly Option<bool> wholeSeries = new("--whole-series")
    {
        Description = "The files are all that their series have issued, so report any number that is absent.",
    };
    private readonly ProposalOption proposed = new();

    public string Name => "validate";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Check datasets, series and exchange sets. "
                + "The exit code is 1 if a finding is critical or an error.\n"
                + "Example: s124 validate outbox --out report"
        )
        {
            paths,
            format.Option,
            output,
            catalogue,
            schemas,
            trust,
            wholeSeries,
            proposed.Option,
        };
        command.SetAction(Validate);
        return command;
    }

    private int Validate(ParseResult parsed)
    {
        var isJson = format.Read(parsed) == "json";
        var given = parsed.GetRequiredValue(paths);
        var found = InputFiles.Under(given);
        var proposal = proposed.Read(parsed);
        var options = Options(parsed, proposal?.Validation ?? new ValidationOptions());
        var notice = proposal is null ? null : Wording.UnderProposal("findings", proposal.Info);
        var page = parsed.GetValue(output) is { } folder ? new FindingsPage(folder) { Notice = notice } : null;

        var stdout = terminal.OpenOutput();
        using IFindingsOutput printer = isJson ? new FindingsJson(stdout) : new FindingsText(stdout);
        var totals = new FindingTotals();
        var count = new Validator(options).Validate(found.Files, finding =>
        {
            totals.Add(finding);
            printer.Write(finding);
            page?.Add(finding);
        });
        var leftOut = InputSearch.Remaining([.. found.LeftOut, .. count.LeftOut], used: []);
        var faults = leftOut.FindAll(input => input.IsFault);
        if (count.Files == 0 && faults.Count == 0 && totals.IsEmpty)
        {
            // The message accounts for the files, and not for the folders that were not entered.
            terminal.Name(leftOut.Where(input => Directory.Exists(input.Path)));
            throw new UsageException($"There is no .gml or .xml file in {string.Join(", ", given)}.");
        }

        var unreadable = faults.ConvertAll(input => input.Message);
        var checkedFiles = found.Files.Select(file => file.Path).Except(leftOut.Select(input => input.Path));
        var pagePath = page?.Save(string.Join(", ", given), totals.Summary(count.Files), unreadable, checkedFiles);
        printer.End(count.Files, totals, pagePath);
        terminal.Name(leftOut);
        foreach (var path in count.Unsigned)
        {
            terminal.Complain($"{path}: It is not authentic (unsigned: it is in no exchange set).");
        }

        if (notice is not null)
        {
            terminal.Complain($"note: {notice}");
        }

        var passed = !totals.HasErrors && count.Unsigned.Count == 0;
        return faults.Count > 0 ? ExitCodes.NotRun : ExitCodes.For(passed);
    }

    private ValidationOptions Options(ParseResult parsed, ValidationOptions start)
    {
        var options = start with { WholeSeries = parsed.GetValue(wholeSeries) };
        if (parsed.GetValue(catalogue) is { } file)
        {
            options = options with { Catalogue = CatalogueFile.Features(file) };
        }

        if (parsed.GetValue(schemas) is { } folder)
        {
            if (!Directory.Exists(folder))
            {
                throw new UsageException($"--schemas needs a folder, and '{folder}' is not one.");
            }

            options = options with { Schemas = SchemaFiles.Load(folder) };
        }

        if (parsed.GetValue(trust) is { Length: > 0 } roots)
        {
            options = options with { Trust = [TrustStore.Load(roots).Pem] };
        }

        return options;
    }
}
