using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Catalogue;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Running;
using S124.Reference;
using S124.Workflows;
using S124.Workflows.Changes;
using S124.Workflows.Validating;

namespace S124.Cli.Commands;

/// <summary><c>s124 impact</c>: what a change to a catalogue does to the suite, and to data.</summary>
internal sealed class ImpactCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string> earlier = new("OLD")
    {
        Description = "A feature catalogue (XML), or a requirement catalogue (a tab-separated table).",
    };
    private readonly Argument<string> later = new("NEW") { Description = "Another of the same kind." };
    private readonly Option<string[]> corpus = new("--corpus")
    {
        HelpName = "PATH",
        Description =
            "Datasets, exchange sets or a folder, to validate under both feature catalogues. May be repeated.",
    };
    private readonly FormatOption format = new("json names every scenario and error.", "text", "json");

    public string Name => "impact";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Compare two catalogues: what changed, and the scenarios and checks that it touches. "
                + "The exit code is 1 if a file of the corpus becomes invalid.\n"
                + "Example: s124 impact 124_FC_2.0.0.xml proposal.xml --corpus archive"
        )
        {
            earlier,
            later,
            corpus,
            format.Option,
        };
        command.SetAction(Compare);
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

        return RequirementImpact.Of(
            RequirementCatalogue.Load(before),
            RequirementCatalogue.Load(after),
            () => SuiteRunner.Run(Reference, new RunSettings()).Scenarios
        );
    }

    private static Impact OfModel(FeatureCatalogue before, FeatureCatalogue after, string[] corpusPaths)
    {
        var corpusFiles = corpusPaths.Length == 0 ? null : InputFiles.Under(corpusPaths);
        var files = corpusFiles is null ? null : CorpusImpact.Of(corpusFiles, before, after);
        if (files is { Files: 0, Unreadable.Count: 0 })
        {
            throw new UsageException($"There is no dataset in {string.Join(", ", corpusPaths)}.");
        }

        var impact = ModelImpact.Of(before, after, () => new SuiteData(Reference, [.. BuiltInSuite.BuiltIn.Where(scenario => scenario.Role != Role.Geometry)]));
        return impact with { Corpus = files };
    }

    private int Compare(ParseResult parsed)
    {
        var printer = new ImpactOutput(terminal);
        Action<Impact> print = format.Read(parsed) == "json" ? printer.PrintJson : printer.PrintText;
        var impact = Between(
            before: parsed.GetRequiredValue(earlier),
            after: parsed.GetRequiredValue(later),
            corpusPaths: parsed.GetValue(corpus) ?? []
        );
        print(impact);
        if (impact.Corpus is { Unreadable: [var reason, ..] })
        {
            throw new UsageException($"Not all of the corpus could be read. {reason}");
        }

        return impact.Corpus is { Invalidated.Count: > 0 } ? ExitCodes.Failure : ExitCodes.Success;
    }
}
