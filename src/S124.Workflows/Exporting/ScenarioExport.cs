using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Reference;
using S124.Reports;
using S124.Signatures;
using S124.Workflows.ByHand;

namespace S124.Workflows.Exporting;

/// <summary>Writes scenarios to a folder, as a kit for a test by hand or as JSON for another runner.</summary>
internal sealed class ScenarioExport : IDisposable
{
    public const string JsonFile = "suite.json";

    private readonly ReferenceImplementation reference = new();
    private readonly string folder;
    private readonly string edition;

    // The reference answers each request in place of the implementation that will be tested.
    private readonly InProcessConnection standIn;

    /// <exception cref="UsageException">The folder is not new or empty.</exception>
    public ScenarioExport(string folder, string edition)
    {
        // The folder may hold a tester's answers, and the sets of an earlier export would be taken for new ones.
        var hasContent = Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any();
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder) || hasContent)
        {
            throw new UsageException(
                $"--out needs a new or empty folder, and '{folder}' is not one. Nothing is overwritten."
            );
        }

        this.folder = folder;
        this.edition = edition;
        standIn = new InProcessConnection(reference);
    }

    /// <summary>The scenarios of the selection, narrowed to these ids if there are any.</summary>
    public static IReadOnlyList<Scenario> Choose(Selection selection, IReadOnlyList<string> ids)
    {
        var scenarios = selection.Pick();
        if (ids.Count > 0)
        {
            return [.. ids.SelectMany(id => WithId(id, scenarios)).Distinct()];
        }

        return scenarios.Count > 0
            ? scenarios
            : throw new UsageException($"No scenario fits {ShellCommand.Join(selection.Arguments)}.");
    }

    /// <summary>A few scenarios that together touch each "must" of a profile.</summary>
    public IReadOnlyList<Scenario> ShortCourseOf(string profile) =>
        [.. ShortCourse.Pick(ShortCourse.Candidates(profile, standIn)).Select(exercise => exercise.Scenario)];

    /// <returns>The path of the file, and how many of the scenarios it holds.</returns>
    public (string Path, int Written) WriteJson(IReadOnlyList<Scenario> scenarios, TestAuthority authority)
    {
        var hello = reference.Hello(new HelloRequest()) with { Editions = [edition] };
        var settings = new RunSettings { Authority = authority };
        using var json = new MemoryStream();
        var written = SuiteJson.Write(json, scenarios, standIn, AdapterInfo.Of(hello), settings);
        return (new OutputFolder(folder).Write(JsonFile, json.ToArray()), written);
    }

    /// <summary>Writes the scenarios that can be done by hand.</summary>
    public ExportedKit WriteKit(IReadOnlyList<Scenario> scenarios, KitSettings settings)
    {
        var recorded = scenarios.Select(scenario => Record(scenario, TimeSpan.Zero)).ToList();
        var leftOut = recorded.FindAll(exercise => exercise.Obstacle is not null);
        var exercises = recorded.FindAll(exercise => exercise.Obstacle is null);
        if (leftOut is [var first, ..] && (settings.NeedsEveryScenario || exercises.Count == 0))
        {
            var fetches = first.Scenario.Needs.Contains(Capability.SecomClient);
            var advice = fetches ? "To feed a ship that has no adapter, use 's124 serve'." : "Try --format json.";
            throw new UsageException($"'{first.Scenario.Id}' cannot be done by hand. {first.Obstacle} {advice}");
        }

        if (settings.Start is { } start)
        {
            exercises = [.. Exercise.From(start, exercises, Record)];
        }

        var title = Title(settings.Profile, exercises);
        var files = TestKit.Of(exercises, title, edition, settings.Authority, settings.Features);

        // The separator keeps a folder whose name ends in .zip a folder.
        ExchangeSetFiles.Write(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, files);
        return new ExportedKit(exercises, [.. leftOut.Select(exercise => exercise.Scenario)]);

        Exercise Record(Scenario scenario, TimeSpan shift) =>
            Exercise.Of(scenario, standIn, edition, new RunSettings { Authority = settings.Authority, Shift = shift });
    }

    public void Dispose() => standIn.Dispose();

    /// <summary>The id of an outline stands for all its rows.</summary>
    private static List<Scenario> WithId(string id, IEnumerable<Scenario> scenarios)
    {
        var found = scenarios
            .Where(scenario => scenario.Id == id || scenario.Id.StartsWith($"{id}/", StringComparison.Ordinal))
            .ToList();
        return found.Count > 0
            ? found
            : throw new UsageException($"There is no scenario '{id}'. The report of 's124 run' lists their ids.");
    }

    private static string Title(string? profile, List<Exercise> exercises)
    {
        if (profile is not null)
        {
            return $"A short test of the {profile} profile";
        }

        return exercises is [var only] ? only.Scenario.Name : Wording.Count(exercises.Count, "scenario");
    }
}

/// <param name="Profile">The profile whose short course this is, if it is one.</param>
/// <param name="Start">The time that the first step is moved to. Null leaves the dates as they are.</param>
/// <param name="Features">The user's own feature files, from which the scenarios come.</param>
/// <param name="NeedsEveryScenario">Whether a scenario that cannot be done by hand is an error.</param>
internal sealed record KitSettings(
    TestAuthority Authority,
    string? Profile,
    DateTimeOffset? Start,
    IReadOnlyList<string> Features,
    bool NeedsEveryScenario
);

/// <param name="LeftOut">The scenarios that cannot be done by hand.</param>
internal sealed record ExportedKit(IReadOnlyList<Exercise> Exercises, IReadOnlyList<Scenario> LeftOut);
