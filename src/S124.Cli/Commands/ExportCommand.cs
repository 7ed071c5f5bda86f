using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Cli.Exporting;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Reference;
using S124.Reports;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.ByHand;
using S124.Workflows.Exporting;

namespace S124.Cli.Commands;

/// <summary><c>s124 export</c>: scenarios for equipment that has no adapter, or for a runner of another's making.</summary>
internal sealed class ExportCommand(Terminal terminal) : ICliCommand
{
    private const string JsonFile = "suite.json";

    private readonly Argument<string[]> ids = new("ID")
    {
        Description = "Scenarios to export, by id.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> profile = new("--profile")
    {
        HelpName = "lifecycle|ecdis",
        Description = $"Pick at most {ShortCourse.MostDeliveries} deliveries that touch each \"must\" of this profile.",
    };
    private readonly Option<string> tags = new("--tags")
    {
        HelpName = "EXPR",
        Description = "Export the scenarios whose tags fit, as in \"@voyage and not @signed\".",
    };
    private readonly Option<string[]> features = new("--features")
    {
        HelpName = "PATH",
        Description = "Export from this feature file or folder in place of the suite. May be repeated.",
    };
    private readonly TimeOption start = new(
        "--start",
        "Move the dates so that the first step is then: 2027-01-15, or 2027-01-15T08:00Z."
    );
    private readonly FormatOption format = new(
        $"Signed sets with their sheets, or {JsonFile} with each request and what has to come back.",
        "sets",
        "json"
    );
    private readonly Option<string> edition = new("--edition")
    {
        HelpName = "2.0.0|2.0.0-s164",
        Description = "The form of the datasets: the final schema's, or that of IHO's test data.",
        DefaultValueFactory = _ => "2.0.0",
    };
    private readonly Option<string> authority = new("--authority")
    {
        HelpName = "DIR",
        Description = "Keep the test authority here, so that its root has to be installed only once.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "A new or empty folder.",
        DefaultValueFactory = _ => "export",
    };

    public string Name => "export";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Write scenarios as numbered exchange sets with a sheet to print, or as plain JSON.\nExample: s124 export --profile lifecycle --start 2027-01-15 --out usb"
        )
        {
            ids,
            profile,
            tags,
            features,
            start.Option,
            format.Option,
            edition,
            authority,
            output,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var folder = parsed.GetRequiredValue(output);
        var isJson = format.Read(parsed) == "json";
        UsageException.ThrowIfUnknown("edition", [parsed.GetRequiredValue(edition)], ["2.0.0", "2.0.0-s164"]);

        // It may hold answers, and sets of an earlier export would be taken for this one's.
        if (
            string.IsNullOrWhiteSpace(folder)
            || File.Exists(folder)
            || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
        )
        {
            throw new UsageException(
                $"--out needs a new or empty folder, and '{folder}' is not one. Nothing is overwritten."
            );
        }

        using var standIn = new InProcessConnection(new ReferenceImplementation());
        terminal.Out.WriteLine(isJson ? WriteJson(parsed, folder, standIn) : WriteSets(parsed, folder, standIn));
        return ExitCodes.Success;
    }

    private string WriteJson(ParseResult parsed, string folder, IAdapterConnection standIn)
    {
        if (parsed.GetValue(profile) is not null || start.Read(parsed) is not null)
        {
            throw new UsageException("--profile and --start are for tests by hand, and not for --format json.");
        }

        var scenarios = Chosen(parsed);
        var hello = new ReferenceImplementation().Hello(new HelloRequest()) with
        {
            Editions = [parsed.GetRequiredValue(edition)],
        };
        using var json = new MemoryStream();
        var written = SuiteJson.Write(
            json,
            scenarios,
            standIn,
            AdapterInfo.Of(hello),
            new RunSettings { Authority = Authority(parsed) }
        );
        var path = new OutputFolder(folder).Write([(JsonFile, json.ToArray())])[0];
        var leftOut =
            written < scenarios.Count
                ? $" Its 'leftOut' names {scenarios.Count - written} that cannot be written in advance."
                : "";
        return $"Wrote {Wording.Count(written, "scenario")} to {path}.{leftOut}";
    }

    private string WriteSets(ParseResult parsed, string folder, IAdapterConnection standIn)
    {
        var (named, form, begin) = (parsed.GetValue(profile), parsed.GetRequiredValue(edition), Start(parsed));
        var (byId, own) = (parsed.GetValue(ids) is [_, ..], parsed.GetValue(features) ?? []);
        var isChosen = byId || parsed.GetValue(tags) is not null || own.Length > 0;
        if (isChosen == (named is not null))
        {
            throw new UsageException(
                "Give either --profile, or scenarios by id, --tags or --features. For a start: s124 export --profile lifecycle"
            );
        }

        UsageException.ThrowIfUnknown(
            "profile to test by hand called",
            named is null ? [] : [named],
            ["lifecycle", "ecdis"]
        );
        var scenarios = named is null
            ? Chosen(parsed)
            : [.. ShortCourse.Pick(ShortCourse.Candidates(named, standIn)).Select(exercise => exercise.Scenario)];
        var signing = Authority(parsed);
        var exercises = Feasible([.. scenarios.Select(scenario => Record(scenario, TimeSpan.Zero))], strict: byId);
        exercises = begin is { } first ? [.. Exercise.From(first, exercises, Record)] : exercises;

        var title =
            named is not null ? $"A short test of the {named} profile"
            : exercises is [var only] ? only.Scenario.Name
            : Wording.Count(exercises.Count, "scenario");

        // The separator keeps a folder whose name ends in .zip a folder.
        ExchangeSetFiles.Write(
            Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar,
            TestKit.Of(exercises, title, form, signing, own)
        );
        return $"""
            Wrote {Wording.Count(exercises.Sum(exercise => exercise.Deliveries), "exchange set")} for {Wording.Count(
                exercises.Count,
                "scenario"
            )}.
            Print {Path.Combine(folder, TestKit.SheetFile)}, follow it, and fill in {TestKit.AnswerFile}. Then:
              {ShellCommand.Of([
                "run",
                "--answers",
                Path.Combine(folder, TestKit.AnswerFile),
                .. new Selection { Features = own }.Arguments,
            ])}
            """;

        Exercise Record(Scenario scenario, TimeSpan shift) =>
            Exercise.Of(scenario, standIn, form, new RunSettings { Authority = signing, Shift = shift });
    }

    /// <summary>A scenario that was asked for by name has to be exported. Others are left out, and said to be.</summary>
    private List<Exercise> Feasible(List<Exercise> exercises, bool strict)
    {
        var refused = exercises.FindAll(exercise => exercise.Obstacle is not null);
        if (refused is [var first, ..] && (strict || refused.Count == exercises.Count))
        {
            throw new UsageException(
                $"'{first.Scenario.Id}' cannot be done by hand. {first.Obstacle} Try --format json."
            );
        }

        if (refused.Count > 0)
        {
            terminal.Error.WriteLine(
                $"s124: left out {Wording.Count(refused.Count, "scenario")} that cannot be done by hand, such as {Visible.Text(refused[0].Scenario.Id)}."
            );
        }

        return [.. exercises.Except(refused)];
    }

    private IReadOnlyList<Scenario> Chosen(ParseResult parsed)
    {
        var selection = new Selection { Tags = parsed.GetValue(tags), Features = parsed.GetValue(features) ?? [] };
        var scenarios = selection.Pick();
        return parsed.GetValue(ids) is [_, ..] named ? [.. named.SelectMany(WithId).Distinct()]
            : scenarios.Count > 0 ? scenarios
            : throw new UsageException($"No scenario fits {ShellCommand.Join(selection.Arguments)}.");

        // The id of an outline stands for all its rows.
        IEnumerable<Scenario> WithId(string id)
        {
            var found = scenarios
                .Where(scenario => scenario.Id == id || scenario.Id.StartsWith($"{id}/", StringComparison.Ordinal))
                .ToList();
            return found.Count > 0
                ? found
                : throw new UsageException($"There is no scenario '{id}'. The report of 's124 run' lists their ids.");
        }
    }

    private TestAuthority Authority(ParseResult parsed) =>
        parsed.GetValue(authority) is { } kept ? TestAuthority.Keep(kept) : TestAuthority.Ephemeral;

    /// <summary>Datasets give their times to the second.</summary>
    private DateTimeOffset? Start(ParseResult parsed) =>
        start.Read(parsed) switch
        {
            null => null,
            { Year: >= 2000 and < 3000 } time => DateTimeOffset.FromUnixTimeSeconds(time.ToUnixTimeSeconds()),
            _ => throw new UsageException("--start needs a time in the years 2000 to 2999."),
        };
}
