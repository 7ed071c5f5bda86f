using System.CommandLine;
using System.Globalization;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.ByHand;
using S124.Conformance.Exporting;
using S124.Conformance.Running;
using S124.Conformance.Suite;
using S124.ExchangeSets;
using S124.Reference;
using S124.Reports;
using S124.Signatures;

namespace S124.Cli.Exporting;

/// <summary><c>s124 export</c>: scenarios for equipment that has no adapter, or for a runner of another's making.</summary>
internal sealed class ExportCommand : ICliCommand
{
    private const string JsonFile = "suite.json";

    private static readonly string[] StartForms = ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ssK"];

    private readonly Argument<string[]> ids = new("ID") { Description = "Scenarios to export, by id.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string> profile = new("--profile") { HelpName = "lifecycle|ecdis", Description = $"Pick at most {ShortCourse.MostDeliveries} deliveries that touch each \"must\" of this profile." };
    private readonly Option<string> tags = new("--tags") { HelpName = "EXPR", Description = "Export the scenarios whose tags fit, as in \"@voyage and not @signed\"." };
    private readonly Option<string[]> features = new("--features") { HelpName = "PATH", Description = "Export from this feature file or folder in place of the suite. May be repeated." };
    private readonly Option<string> start = new("--start") { HelpName = "DATE", Description = "Move the dates so that the first step is then: 2027-01-15, or 2027-01-15T08:00Z." };
    private readonly Option<string> format = new("--format") { HelpName = "sets|json", Description = $"Signed sets with their sheets, or {JsonFile} with each request and what has to come back.", DefaultValueFactory = _ => "sets" };
    private readonly Option<string> edition = new("--edition") { HelpName = "2.0.0|2.0.0-s164", Description = "The form of the datasets: the final schema's, or that of IHO's test data.", DefaultValueFactory = _ => "2.0.0" };
    private readonly Option<string> authority = new("--authority") { HelpName = "DIR", Description = "Keep the test authority here, so that its root has to be installed only once." };
    private readonly Option<string> output = new("--out") { HelpName = "DIR", Description = "A new or empty folder.", DefaultValueFactory = _ => "export" };

    public string Name => "export";

    public Command Create()
    {
        var command = new Command(Name, "Write scenarios as numbered exchange sets with a sheet to print, or as plain JSON.\nExample: s124 export --profile lifecycle --start 2027-01-15 --out usb")
        {
            ids, profile, tags, features, start, format, edition, authority, output,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var folder = parsed.GetRequiredValue(output);
        RunCommand.RequireKnown("format", [parsed.GetRequiredValue(format)], ["sets", "json"]);
        RunCommand.RequireKnown("edition", [parsed.GetRequiredValue(edition)], ["2.0.0", "2.0.0-s164"]);

        // It may hold answers, and sets of an earlier export would be taken for this one's.
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw new UsageException($"--out needs a new or empty folder, and '{folder}' is not one. Nothing is overwritten.");
        }

        using var standIn = new InProcessConnection(new ReferenceImplementation());
        Console.WriteLine(parsed.GetValue(format) == "json" ? WriteJson(parsed, folder, standIn) : WriteSets(parsed, folder, standIn));
        return ExitCode.Success;
    }

    private string WriteJson(ParseResult parsed, string folder, IAdapterConnection standIn)
    {
        if (parsed.GetValue(profile) is not null || parsed.GetValue(start) is not null)
        {
            throw new UsageException("--profile and --start are for tests by hand, and not for --format json.");
        }

        var scenarios = Chosen(parsed);
        var hello = new ReferenceImplementation().Hello(new HelloRequest()) with { Editions = [parsed.GetRequiredValue(edition)] };
        using var json = new MemoryStream();
        var written = SuiteJson.Write(json, scenarios, standIn, Declaration.Of(hello), new RunSettings { Authority = Authority(parsed) });
        var path = new OutputFolder(folder).Write([(JsonFile, json.ToArray())])[0];
        return $"Wrote {Wording.Count(written, "scenario")} to {path}{(written < scenarios.Count ? $". Its 'leftOut' names {scenarios.Count - written} that cannot be written in advance" : "")}.";
    }

    private string WriteSets(ParseResult parsed, string folder, IAdapterConnection standIn)
    {
        var (named, form, begin) = (parsed.GetValue(profile), parsed.GetRequiredValue(edition), Start(parsed));
        if (named is not null == (parsed.GetValue(ids) is [_, ..] || parsed.GetValue(tags) is not null || parsed.GetValue(features) is [_, ..]))
        {
            throw new UsageException("Give either --profile, or scenarios by id, --tags or --features. For a start: s124 export --profile lifecycle");
        }

        RunCommand.RequireKnown("profile to test by hand called", named is null ? [] : [named], ["lifecycle", "ecdis"]);
        var scenarios = named is null ? Chosen(parsed) : [.. ShortCourse.Pick(ShortCourse.Candidates(named, standIn)).Select(exercise => exercise.Scenario)];
        var signing = Authority(parsed);
        var exercises = Feasible([.. scenarios.Select(scenario => Record(scenario, TimeSpan.Zero))], strict: parsed.GetValue(ids) is [_, ..]);
        exercises = begin is { } first ? [.. Exercise.From(first, exercises, Record)] : exercises;

        var title = named is not null ? $"A short test of the {named} profile" : exercises is [var only] ? only.Scenario.Name : Wording.Count(exercises.Count, "scenario");
        Media.Write(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, Kit.Of(exercises, title, form, signing, parsed.GetValue(features) ?? []));
        return $"""
            Wrote {Wording.Count(exercises.Sum(exercise => exercise.Deliveries), "exchange set")} for {Wording.Count(exercises.Count, "scenario")}.
            Print {Path.Combine(folder, Kit.SheetFile)}, follow it, and fill in {Kit.AnswerFile}. Then:
              {CommandLine.Of(["run", "--answers", Path.Combine(folder, Kit.AnswerFile), .. new Selection { Features = parsed.GetValue(features) ?? [] }.Arguments])}
            """;

        Exercise Record(Scenario scenario, TimeSpan shift) => Exercise.Of(scenario, standIn, form, new RunSettings { Authority = signing, Shift = shift });
    }

    /// <summary>A scenario that was asked for by name has to be exported. Others are left out, and said to be.</summary>
    private static List<Exercise> Feasible(List<Exercise> exercises, bool strict)
    {
        var refused = exercises.FindAll(exercise => exercise.Obstacle is not null);
        if (refused is [var first, ..] && (strict || refused.Count == exercises.Count))
        {
            throw new UsageException($"'{first.Scenario.Id}' cannot be done by hand. {first.Obstacle} Try --format json.");
        }

        if (refused.Count > 0)
        {
            Console.Error.WriteLine($"s124: left out {Wording.Count(refused.Count, "scenario")} that cannot be done by hand, such as {Visible.Text(refused[0].Scenario.Id)}.");
        }

        return [.. exercises.Except(refused)];
    }

    private IReadOnlyList<Scenario> Chosen(ParseResult parsed)
    {
        var selection = new Selection { Tags = parsed.GetValue(tags), Features = parsed.GetValue(features) ?? [] };
        var scenarios = selection.Pick();
        return parsed.GetValue(ids) is [_, ..] named ? [.. named.SelectMany(WithId).Distinct()]
            : scenarios.Count > 0 ? scenarios
            : throw new UsageException($"No scenario fits {CommandLine.Join(selection.Arguments)}.");

        // The id of an outline stands for all its rows.
        IEnumerable<Scenario> WithId(string id) => scenarios.Where(scenario => scenario.Id == id || scenario.Id.StartsWith($"{id}/", StringComparison.Ordinal)).ToList() is [_, ..] found
            ? found
            : throw new UsageException($"There is no scenario '{id}'. The report of 's124 run' lists their ids.");
    }

    private TestAuthority Authority(ParseResult parsed) => parsed.GetValue(authority) is { } kept ? TestAuthority.Keep(kept) : TestAuthority.Ephemeral;

    private DateTimeOffset? Start(ParseResult parsed) => parsed.GetValue(start) is not { } text ? null
        : DateTimeOffset.TryParseExact(text, StartForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal, out var time) && time.Year is >= 2000 and < 3000
            ? time
            : throw new UsageException($"--start needs a date in the years 2000 to 2999, as in 2027-01-15 or 2027-01-15T08:00Z, and not '{text}'.");
}
