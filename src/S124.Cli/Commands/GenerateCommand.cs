using System.CommandLine;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Reports;
using S124.Workflows;
using S124.Workflows.Fuzzing.Datasets;

namespace S124.Cli.Commands;

/// <summary><c>s124 generate</c>: a corpus of datasets, for tests that need no adapter.</summary>
internal sealed class GenerateCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private const int DefaultCases = 100;
    private const int DefaultShare = 50;
    private const int MostCases = 10_000_000;

    private readonly NumberOption<long> cases = new(
        "--cases",
        least: 1,
        MostCases,
        $"How many datasets to write; {DefaultCases} by default."
    );
    private readonly NumberOption<long> seed = new(
        "--seed",
        least: 0,
        long.MaxValue,
        "The same seed gives the same files; 1 by default."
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
            "Write valid datasets and datasets with one fault, and a manifest of what is expected of each.\nExample: s124 generate --cases 1000 --out corpus"
        )
        {
            cases.Option,
            seed.Option,
            invalid.Option,
            product,
            output,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var (count, dice, share) = (
            cases.Read(parsed) ?? DefaultCases,
            seed.Read(parsed) ?? 1,
            invalid.Read(parsed) ?? DefaultShare
        );
        var folder = parsed.GetRequiredValue(output);
        var problem =
            string.IsNullOrWhiteSpace(folder) || File.Exists(folder)
                ? $"--out needs a folder, and '{folder}' is not one."
            : Array.Find([Corpus.Manifest, "valid", "invalid", "content"], name =>
                Path.Exists(Path.Combine(folder, name))
            )
                is { } held
                ? $"{Path.Combine(folder, held)} exists. Remove it or choose another --out, so that two corpora are not mixed."
            : null;
        if (problem is not null)
        {
            throw new UsageException(problem);
        }

        // The manifest gets its name last, so a corpus that has one is whole.
        var manifest = Path.Combine(Directory.CreateDirectory(folder).FullName, Corpus.Manifest);
        var (faulty, written) = (0L, 0L);
        using (var progress = new Progress(terminal, time))
        using (var draft = File.Create($"{manifest}.tmp"))
        {
            faulty = Corpus.Write(dice, count, share, draft, weather: parsed.GetValue(product) == "S-412", save: file =>
            {
                var path = Path.Combine(folder, file.Path);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllBytes(path, file.Bytes);
                written += file.Path.EndsWith(".json", StringComparison.Ordinal) ? 0 : 1;
                progress.Show(() => $"{written:N0} of {count:N0} datasets");
            });
        }

        File.Move($"{manifest}.tmp", manifest);
        terminal.Out.WriteLine(
            $"Wrote {count - faulty:N0} valid and {faulty:N0} invalid datasets. Manifest: {Visible.Text(manifest)}"
        );
        return ExitCodes.Success;
    }
}
