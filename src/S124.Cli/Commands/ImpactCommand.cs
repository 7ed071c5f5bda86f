using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Catalogue;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Cli.Validation;
using S124.Conformance;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Running;
using S124.Reference;
using S124.Workflows;
using S124.Workflows.Changes;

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
            "Compare two catalogues: what changed, and the scenarios and checks that it touches. The exit code is 1 if a file of the corpus becomes invalid.\n"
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

    private static Impact OfModel(FeatureCatalogue before, FeatureCatalogue after, string[] paths)
    {
        var files = paths.Length == 0 ? null : CorpusImpact.Of(InputFiles.Under(paths), before, after);
        var suite = BuiltInSuite.BuiltIn.Where(scenario => scenario.Role != Role.Geometry).ToList();
        return files is { Files: 0, Unreadable.Count: 0 }
            ? throw new UsageException($"There is no dataset in {string.Join(", ", paths)}.")
            : ModelImpact.Of(before, after, new SuiteData(Reference, suite)) with
            {
                Corpus = files,
            };
    }

    private int Compare(ParseResult parsed)
    {
        Action<Impact> print =
            format.Read(parsed) == "json" ? new ImpactOutput(terminal).PrintJson : new ImpactOutput(terminal).PrintText;
        var (before, after, paths) = (
            parsed.GetRequiredValue(earlier),
            parsed.GetRequiredValue(later),
            parsed.GetValue(corpus) ?? []
        );
        var impact = (CatalogueFile.IsXml(before), CatalogueFile.IsXml(after)) switch
        {
            (true, true) => OfModel(CatalogueFile.Features(before), CatalogueFile.Features(after), paths),
            (false, false) when paths.Length > 0 => throw new UsageException(
                "--corpus needs two feature catalogues: a requirement in words cannot be run on data."
            ),
            (false, false) => RequirementImpact.Of(
                RequirementCatalogue.Load(before),
                RequirementCatalogue.Load(after),
                SuiteRunner.Run(Reference, new RunSettings()).Scenarios
            ),
            _ => throw new UsageException(
                $"{before} and {after} are not of one kind. Give two feature catalogues, or two requirement catalogues."
            ),
        };
        print(impact);
        return impact.Corpus switch
        {
            { Unreadable: [var reason, ..] } => throw new UsageException(
                $"Not all of the corpus could be read. {reason}"
            ),
            { Invalidated.Count: > 0 } => ExitCodes.Failure,
            _ => ExitCodes.Success,
        };
    }
}
