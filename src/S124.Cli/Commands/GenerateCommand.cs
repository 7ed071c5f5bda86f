using System.CommandLine;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Reports;
using S124.Workflows;
using S124.Workflows.Exporting;

namespace S124.Cli.Commands;

/// <summary><c>s124 generate</c>: a corpus of datasets, for tests that need no adapter.</summary>
internal sealed class GenerateCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private const int DefaultSeed = 1;
    private const int DefaultCases = 100;
    private const int DefaultShare = 50;
    private const int MostCases = 10_000_000;

    private readonly CaseOptions generation = new(
        seedHelp: $"The same seed gives the same files; {DefaultSeed} by default.",
        casesHelp: $"How many datasets to write; {DefaultCases} by default.",
        MostCases
    );
    private readonly NumberOption<int> invalid = new(
        "--invalid",
        least: 0,
        most: 100,
        $"The share of the datasets that have one fault; {DefaultShare} by default.",
        unit: "PERCENT"
    );
    private readonly Option<string> product = new Option<string>("--product")
    {
        Description = "Navigational or weather warnings.",
        DefaultValueFactory = _ => "S-124",
    }.AcceptOnlyFromAmong("S-124", "S-412");
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "A folder that holds no corpus yet.",
        DefaultValueFactory = _ => "corpus",
    };

    public string Name => "generate";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Write valid datasets and datasets with one fault, and a manifest of what is expected of each.\n"
                + "Example: s124 generate --cases 1000 --out corpus"
        )
        {
            generation.Cases,
            generation.Seed,
            invalid.Option,
            product,
            output,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var corpus = new CorpusExport(
            Cases: generation.ReadCases(parsed) ?? DefaultCases,
            Seed: generation.ReadSeed(parsed) ?? DefaultSeed,
            InvalidPercent: invalid.Read(parsed) ?? DefaultShare,
            IsWeather: parsed.GetValue(product) == "S-412"
        );
        var (manifest, faulty) = Write(corpus, new OutputFolder(parsed.GetRequiredValue(output)));
        terminal.Out.WriteLine(
            $"Wrote {corpus.Cases - faulty:N0} valid and {faulty:N0} invalid datasets. "
                + $"Manifest: {Visible.Text(manifest)}"
        );
        return ExitCodes.Success;
    }

    private (string Manifest, long Invalid) Write(CorpusExport corpus, OutputFolder folder)
    {
        using var progress = new Progress(terminal, time);
        return corpus.WriteTo(folder, written => progress.Show(() => $"{written:N0} of {corpus.Cases:N0} datasets"));
    }
}
