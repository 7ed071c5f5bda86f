using System.CommandLine;
using S124.Catalogue;
using S124.Checks;
using S124.Checks.Files;
using S124.Signatures;

namespace S124.Cli.Validation;

/// <summary><c>s124 validate</c>: every check, on files and folders.</summary>
internal sealed class ValidateCommand : ICliCommand
{
    private readonly Argument<string[]> paths = new("PATH") { Arity = ArgumentArity.OneOrMore, Description = "Datasets, exchange sets, or folders of them." };
    private readonly Option<string> format = new("--format") { HelpName = "text|json", Description = "How to print the findings; text by default." };
    private readonly Option<string> output = new("--out") { HelpName = "DIR", Description = "Write an HTML report, index.html, there as well." };
    private readonly Option<string> catalogue = new("--feature-catalogue")
    {
        HelpName = "FILE",
        Description = "Use this feature catalogue in place of the built-in ones of S-124 and S-412.",
    };
    private readonly Option<string> schemas = new("--schemas") { HelpName = "DIR", Description = "Also validate against the XML schemas in this folder, offline." };
    private readonly Option<string[]> trust = new("--trust")
    {
        HelpName = "FILE",
        Description = "A root certificate for the signatures of exchange sets. May be repeated.",
    };
    private readonly Option<bool> wholeSeries = new("--whole-series")
    {
        Description = "The files are all that their series have issued, so report any number that is absent.",
    };

    public string Name => "validate";

    public Command Create()
    {
        var command = new Command(Name,
            "Check datasets, series and exchange sets. The exit code is 1 if a finding is critical or an error.\nExample: s124 validate outbox --out report")
        {
            paths, format, output, catalogue, schemas, trust, wholeSeries,
        };
        command.SetAction(Validate);
        return command;
    }

    private static FeatureCatalogue LoadCatalogue(string path)
    {
        try
        {
            return File.Exists(path)
                ? FeatureCatalogue.Load(File.ReadAllBytes(path)) : throw new UsageException($"--feature-catalogue needs a file, and '{path}' is not one.");
        }
        catch (InvalidDataException fault)
        {
            throw new UsageException($"{path}: {fault.Message}");
        }
    }

    private static ValidationOptions WithSchemas(ValidationOptions options, string folder) =>
        options with
        {
            Schemas = Directory.Exists(folder)
            ? SchemaFiles.Load(folder) : throw new UsageException($"--schemas needs a folder, and '{folder}' is not one.")
        };

    private static ValidationOptions WithTrust(ValidationOptions options, string[] roots) => options with { Trust = [TrustStore.Load(roots).Pem] };

    private int Validate(ParseResult parsed)
    {
        var json = parsed.GetValue(format) switch
        {
            null or "text" => false,
            "json" => true,
            var other => throw new UsageException($"--format is text or json, not '{other}'."),
        };
        var given = parsed.GetRequiredValue(paths);
        var files = InputFiles.Under(given);
        var options = Options(parsed);
        var page = parsed.GetValue(output) is { } folder ? new FindingsPage(folder) : null;

        using var stdout = Console.OpenStandardOutput();
        using IFindingsOutput printer = json ? new FindingsJson(stdout) : new FindingsText(stdout);
        var totals = new Totals();
        var count = new Validator(options).Validate(files, finding =>
        {
            totals.Add(finding);
            printer.Write(finding);
            page?.Add(finding);
        });
        if (count is { Files: 0, Unreadable.Count: 0 } && totals.IsEmpty)
        {
            throw new UsageException($"There is no .gml or .xml file in {string.Join(", ", given)}.");
        }

        printer.End(count.Files, totals, page?.Save(string.Join(", ", given), totals.Summary(count.Files), count.Unreadable));
        foreach (var reason in count.Unreadable)
        {
            Console.Error.WriteLine($"s124: {FindingsText.OneLine(reason)}");
        }

        return count.Unreadable.Count > 0 ? ExitCode.NotRun : totals.Critical + totals.Errors > 0 ? ExitCode.Failure : ExitCode.Success;
    }

    private ValidationOptions Options(ParseResult parsed)
    {
        var options = new ValidationOptions { WholeSeries = parsed.GetValue(wholeSeries) };
        options = parsed.GetValue(catalogue) is { } file ? options with { Catalogue = LoadCatalogue(file) } : options;
        options = parsed.GetValue(schemas) is { } folder ? WithSchemas(options, folder) : options;
        return parsed.GetValue(trust) is { Length: > 0 } roots ? WithTrust(options, roots) : options;
    }
}
