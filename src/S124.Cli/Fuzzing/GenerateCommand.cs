using System.CommandLine;
using S124.Conformance.Fuzzing.Datasets;
using S124.Reports;

namespace S124.Cli.Fuzzing;

/// <summary><c>s124 generate</c>: a corpus of datasets, for tests that need no adapter.</summary>
internal sealed class GenerateCommand : ICliCommand
{
    private const int MostCases = 10_000_000;

    private readonly Option<long> cases = new("--cases") { HelpName = "N", Description = "How many datasets to write.", DefaultValueFactory = _ => 100 };
    private readonly Option<long> seed = new("--seed") { HelpName = "N", Description = "The same seed gives the same files.", DefaultValueFactory = _ => 1 };
    private readonly Option<int> invalid =
        new("--invalid") { HelpName = "PERCENT", Description = "The share of the datasets that have one fault.", DefaultValueFactory = _ => 50 };
    private readonly Option<string> product = new Option<string>("--product") { Description = "Navigational or weather warnings.", DefaultValueFactory = _ => "S-124" }
        .AcceptOnlyFromAmong("S-124", "S-412");
    private readonly Option<string> output = new("--out") { HelpName = "DIR", Description = "A folder that holds no corpus yet.", DefaultValueFactory = _ => "corpus" };

    public string Name => "generate";

    public Command Create()
    {
        var command = new Command(
            Name, "Write valid datasets and datasets with one fault, and a manifest of what is expected of each.\nExample: s124 generate --cases 1000 --out corpus")
        {
            cases, seed, invalid, product, output,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var (count, folder) = (parsed.GetValue(cases), parsed.GetRequiredValue(output));
        var problem =
            count is < 1 or > MostCases ? $"--cases needs a number from 1 to {MostCases:N0}."
            : parsed.GetValue(seed) < 0 ? "--seed needs a number from 0."
            : parsed.GetValue(invalid) is < 0 or > 100 ? "--invalid needs a number from 0 to 100."
            : string.IsNullOrWhiteSpace(folder) || File.Exists(folder) ? $"--out needs a folder, and '{folder}' is not one."
            : Array.Find([Corpus.Manifest, "valid", "invalid", "content"], name => Path.Exists(Path.Combine(folder, name))) is { } held
                ? $"{Path.Combine(folder, held)} exists. Remove it or choose another --out, so that two corpora are not mixed."
            : null;
        if (problem is not null)
        {
            throw new UsageException(problem);
        }

        // The manifest gets its name last, so a corpus that has one is whole.
        var manifest = Path.Combine(Directory.CreateDirectory(folder).FullName, Corpus.Manifest);
        var (faulty, written) = (0L, 0L);
        using (var progress = new Progress())
        using (var draft = File.Create($"{manifest}.tmp"))
        {
            faulty = Corpus.Write(parsed.GetValue(seed), count, parsed.GetValue(invalid), draft, weather: parsed.GetValue(product) == "S-412", save: file =>
            {
                var path = Path.Combine(folder, file.Path);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllBytes(path, file.Bytes);
                written += file.Path.EndsWith(".json", StringComparison.Ordinal) ? 0 : 1;
                progress.Show(() => $"{written:N0} of {count:N0} datasets");
            });
        }

        File.Move($"{manifest}.tmp", manifest);
        Console.WriteLine($"Wrote {count - faulty:N0} valid and {faulty:N0} invalid datasets. Manifest: {Visible.Text(manifest)}");
        return ExitCode.Success;
    }
}
