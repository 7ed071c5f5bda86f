using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Catalogue;
using S124.Checks;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;
using S124.Workflows;
using S124.Workflows.Changes;
using S124.Workflows.Proposals;
using S124.Workflows.Validating;

namespace S124.Cli.Commands;

/// <summary><c>s124 impact</c>: what a proposal, or a change to a catalogue, does to the suite, and to data.</summary>
internal sealed class ImpactCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string> earlier = new("OLD")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "A feature catalogue (XML), or a requirement catalogue (a tab-separated table).",
    };
    private readonly Argument<string> later = new("NEW")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "Another of the same kind.",
    };
    private readonly Option<string[]> corpus = new("--corpus")
    {
        HelpName = "PATH",
        Description = "Datasets, exchange sets or a folder, to validate before and after the change. May be repeated.",
    };
    private readonly FormatOption format = new(
        "json names every scenario and error. A proposal's page is markdown, which text also gives, or html.",
        "text",
        "json",
        "markdown",
        "html"
    );
    private readonly ProposalOption proposed = new();
    private readonly Option<string[]> results = new("--results")
    {
        HelpName = "FILE",
        Description = "With --proposal: a vendor's results.json, to say whether it would fail. May be repeated.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "With --proposal: write the page there as well, as index.html and summary.md.",
    };

    public string Name => "impact";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Say what a proposal breaks and whose product has to change, or compare two catalogues. "
                + "The exit code is 1 if a file of the corpus becomes invalid.\n"
                + "Example: s124 impact --proposal proposal --corpus archive"
        )
        {
            earlier,
            later,
            corpus,
            format.Option,
            proposed.Option,
            results,
            output,
        };
        command.SetAction(parsed => parsed.Has(proposed.Option) ? Assess(parsed) : Compare(parsed));
        return command;
    }

    private static IAdapterConnection Reference() => new InProcessConnection(new ReferenceImplementation());

    private static Impact Between(string before, string after, string[] corpusPaths)
    {
        var areFeatureCatalogues = CatalogueFile.IsXml(before);
        if (areFeatureCatalogues != CatalogueFile.IsXml(after))
        {
            throw new UsageException(
                $"{before} and {after} are not of one kind. Give two feature catalogues, or two requirement catalogues."
            );
        }

        if (areFeatureCatalogues)
        {
            return OfModel(CatalogueFile.Features(before), CatalogueFile.Features(after), corpusPaths);
        }

        if (corpusPaths.Length > 0)
        {
            throw new UsageException(
                "--corpus needs two feature catalogues: a requirement in words cannot be run on data."
            );
        }

        return RequirementImpact.Of(RequirementCatalogue.Load(before), RequirementCatalogue.Load(after), () =>
            SuiteRunner.Run(Reference, new RunSettings()).Scenarios
        );
    }

    private static Impact OfModel(FeatureCatalogue before, FeatureCatalogue after, string[] corpusPaths)
    {
        var files = OfCorpus(corpusPaths, new() { Catalogue = before }, new() { Catalogue = after });
        var scenarios = BuiltInSuite.BuiltIn.Where(scenario => scenario.Role != Role.Geometry);
        var impact = ModelImpact.Of(before, after, () => new SuiteData(Reference, [.. scenarios]));
        return impact with { Corpus = files };
    }

    private static CorpusImpact? OfCorpus(string[] paths, ValidationOptions before, ValidationOptions after)
    {
        var files = paths.Length == 0 ? null : CorpusImpact.Of(InputFiles.Under(paths), before, after);
        return files is { Files: 0, Unreadable.Count: 0 }
            ? throw new UsageException($"There is no dataset in {string.Join(", ", paths)}.")
            : files;
    }

    private static int ExitCodeOf(CorpusImpact? files) =>
        files is { Unreadable: [var reason, ..] }
            ? throw new UsageException($"Not all of the corpus could be read. {reason}")
            : ExitCodes.For(passed: files is not { Invalidated.Count: > 0 });

    private int Compare(ParseResult parsed)
    {
        var form = format.Read(parsed);
        if (parsed.GetValue(earlier) is not { } before || parsed.GetValue(later) is not { } after)
        {
            throw new UsageException("Give --proposal DIR, or two catalogues to compare.");
        }

        if (parsed.Has(results) || parsed.Has(output) || form is "markdown" or "html")
        {
            throw new UsageException("--results, --out and the formats markdown and html need --proposal.");
        }

        var printer = new ImpactOutput(terminal);
        Action<Impact> print = form == "json" ? printer.PrintJson : printer.PrintText;
        var impact = Between(before, after, parsed.GetValue(corpus) ?? []);
        print(impact);
        return ExitCodeOf(impact.Corpus);
    }

    private int Assess(ParseResult parsed)
    {
        var form = format.Read(parsed);
        if (parsed.GetValue(earlier) is not null || form == "json")
        {
            throw new UsageException("--proposal takes no catalogues beside it, and gives markdown or html.");
        }

        var proposal = proposed.Read(parsed)!;
        var vendors = (parsed.GetValue(results) ?? []).Select(path => (path, ResultsJson.Read(path))).ToList();
        var files = OfCorpus(parsed.GetValue(corpus) ?? [], new ValidationOptions(), proposal.Validation);
        var folder = parsed.GetValue(output) is { } path
            ? OutputFolder.For(path, OutputFolder.PageFile, OutputFolder.SummaryFile)
            : null;

        var paper = new ImpactPaper(proposal).Write(files, vendors);
        folder?.Write(OutputFolder.PageFile, paper.ToHtml());
        folder?.Write(OutputFolder.SummaryFile, paper.ToMarkdown());
        terminal.Out.Write(form == "html" ? paper.ToHtml() : paper.ToMarkdown());
        return ExitCodeOf(files);
    }
}
